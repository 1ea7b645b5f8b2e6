<script setup lang="ts">
import { openAtlas, urlFiles } from '@flowatlas/atlas';
import { joinSession } from '../element/join-session.ts';
import StateMessage from '../layout/StateMessage.vue';
import ThemeRoot from '../theme/ThemeRoot.vue';
import { useLoaded } from '../use-loaded.ts';
import AppBar from './AppBar.vue';
import { provideNotices } from './notices.ts';
import { onWindow, pageSessionName, usePageTheme } from './page.ts';
import ViewerSlot from './ViewerSlot.vue';

defineProps<{ tag: string }>();
const theme = usePageTheme();
provideNotices();

const { value: opened, waiting } = useLoaded(async () => {
  const atlas = await openAtlas(urlFiles(new URLSearchParams(location.search).get('atlas') ?? 'atlas/'));
  document.title = `${atlas.manifest.source.name} · ${document.title}`;
  return { atlas, session: await joinSession(atlas, pageSessionName()) };
}, 'Opening the atlas');
onWindow('pagehide', (event) => event.persisted || opened.value?.session.close());
</script>

<template>
  <ThemeRoot :theme="theme">
    <div class="page">
      <AppBar :session="opened?.session" :atlas-name="opened?.atlas.manifest.source.name" @theme="theme = $event">
        <span class="name">{{ opened?.atlas.manifest.source.name }}</span>
      </AppBar>
      <main>
        <StateMessage v-if="waiting" v-bind="waiting" />
        <ViewerSlot v-else-if="opened" :tag="tag" v-bind="opened" />
      </main>
    </div>
  </ThemeRoot>
</template>

<style scoped>
.page {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.name {
  overflow: hidden;
  color: var(--fa-text-muted);
  text-overflow: ellipsis;
  white-space: nowrap;
}
main {
  position: relative;
  flex: 1;
}
</style>
