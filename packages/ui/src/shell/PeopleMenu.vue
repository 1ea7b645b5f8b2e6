<script setup lang="ts">
import type { SessionDocument } from '@flowatlas/session';
import { computed, watchEffect } from 'vue';
import ToggleControl from '../controls/ToggleControl.vue';
import PanelSection from '../layout/PanelSection.vue';
import PopoverPanel from '../layout/PopoverPanel.vue';
import { useSubscribed } from '../use-session.ts';
import BarButton from './BarButton.vue';
import { useSetting } from './page.ts';

const props = defineProps<{ session: SessionDocument }>();
const { presence, link } = props.session;
const name = useSetting('name');
watchEffect(() => presence.setName(name.value));

const people = useSubscribed(
  () => ({ peers: presence.peers, following: presence.following }),
  (update) => presence.onPeers(update),
);
const status = useSubscribed(
  () => link?.status ?? 'refused',
  (update) => link?.onStatus(update) ?? (() => undefined),
);

const LABELS = { connecting: 'Connecting', online: 'Session', offline: 'Offline', refused: 'Not linked' };
const label = computed(() => (people.value.following === null ? LABELS[status.value] : 'Following'));
const explanation = computed(() => {
  if (status.value === 'refused') return link?.reason;
  if (status.value !== 'online')
    return 'The server cannot be reached. Keep this page open: your changes merge when it is back.';
  return link?.kind === 'server'
    ? 'Everyone who opens this address shares the selection, the settings and the bookmarks.'
    : 'The tabs of this browser share the selection, the settings and the bookmarks.';
});
/** Everyone sees a peer under the same number. */
const guestName = (id: number): string => `Guest ${(id % 900) + 100}`;
</script>

<template>
  <PopoverPanel label="Session">
    <template #button="{ opener }">
      <BarButton v-bind="opener" icon="people" :label="label">
        <span v-if="people.peers.length" class="fa-note">{{ people.peers.length + 1 }}</span>
        <i :data-status="status" />
      </BarButton>
    </template>
    <PanelSection title="Session">
      <p class="fa-note">{{ explanation }}</p>
      <label>
        Your name
        <input v-model.lazy="name" type="text" maxlength="40" :placeholder="guestName(session.ydoc.clientID)" />
      </label>
    </PanelSection>
    <PanelSection title="Follow a camera">
      <ToggleControl
        v-for="peer in people.peers"
        :key="peer.id"
        :label="peer.name || guestName(peer.id)"
        :model-value="people.following === peer.id"
        @update:model-value="presence.follow($event ? peer.id : null)"
      />
      <p v-if="people.peers.length === 0" class="fa-note">Nobody else is here.</p>
    </PanelSection>
  </PopoverPanel>
</template>

<style scoped>
i {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--fa-warning);
}
[data-status='online'] {
  background: var(--fa-good);
}
[data-status='refused'] {
  background: var(--fa-danger);
}
label:has([type='text']) {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
</style>
