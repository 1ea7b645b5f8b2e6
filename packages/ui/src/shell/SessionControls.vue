<script setup lang="ts">
import { type SessionDocument, viewOfLink } from '@flowatlas/session';
import IconButton from '../controls/IconButton.vue';
import { useSubscribed } from '../use-session.ts';
import BookmarkMenu from './BookmarkMenu.vue';
import LinkRefusal from './LinkRefusal.vue';
import { useNotices } from './notices.ts';
import { onWindow } from './page.ts';
import PeopleMenu from './PeopleMenu.vue';
import ShareMenu from './ShareMenu.vue';

const props = defineProps<{ session: SessionDocument; atlasName: string }>();
const notices = useNotices();
const can = useSubscribed(
  () => ({ undo: props.session.canUndo, redo: props.session.canRedo }),
  (update) => props.session.onHistory(update),
);

function showLinkedView(): void {
  const view = viewOfLink(location.href, props.session.atlasId);
  if (!view) return;
  props.session.restore(view);
  // Otherwise a reload would take back everything done since.
  history.replaceState(null, '', location.pathname + location.search);
}
void notices.attempt(showLinkedView);
onWindow('hashchange', () => notices.attempt(showLinkedView));

onWindow('keydown', (event) => {
  const [target] = event.composedPath();
  const isTyping = target instanceof Element && target.matches('textarea, input:is([type=text], [type=number])');
  const key = event.key?.toLowerCase();
  if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) props.session.redo();
  else props.session.undo();
});
</script>

<template>
  <IconButton icon="undo" label="Undo" :disabled="!can.undo" @click="session.undo()" />
  <IconButton icon="redo" label="Redo" :disabled="!can.redo" @click="session.redo()" />
  <BookmarkMenu :session="session" />
  <PeopleMenu :session="session" />
  <ShareMenu :session="session" :atlas-name="atlasName" />
  <LinkRefusal v-if="session.link" :link="session.link" />
</template>
