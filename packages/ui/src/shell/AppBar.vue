<script setup lang="ts">
import type { SessionDocument } from '@flowatlas/session';
import IconButton from '../controls/IconButton.vue';
import { useTheme } from '../theme/use-theme.ts';
import NoticeCard from './NoticeCard.vue';
import { useNotices } from './notices.ts';
import SessionControls from './SessionControls.vue';

defineProps<{ session?: SessionDocument; atlasName?: string }>();
defineEmits<{ theme: [theme: string] }>();
const theme = useTheme();
const { current: notice } = useNotices();
</script>

<template>
  <header>
    <h1>
      <svg viewBox="0 0 24 24" width="22" height="22" aria-hidden="true">
        <path d="M2 6c7-5 12 3 20-2" stroke="#e69f00" />
        <path d="M2 13c7-5 12 3 20-2" stroke="#3d9ae0" />
        <path d="M2 20c7-5 12 3 20-2" stroke="#009e73" />
      </svg>
      <span>Flowatlas</span>
    </h1>
    <div class="middle"><slot /></div>
    <SessionControls v-if="session" :key="session.ydoc.guid" :session="session" :atlas-name="atlasName ?? ''" />
    <IconButton
      :icon="theme === 'dark' ? 'sun' : 'moon'"
      :label="theme === 'dark' ? 'Use the light theme' : 'Use the dark theme'"
      @click="$emit('theme', theme === 'dark' ? 'light' : 'dark')"
    />
    <NoticeCard v-if="notice" v-bind="notice" @dismiss="notice = undefined" />
  </header>
</template>

<style scoped>
header {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  height: 44px;
  padding: 0 8px 0 12px;
  border-bottom: 1px solid var(--fa-border);
  background: var(--fa-surface);
  container: bar / inline-size;
  z-index: 20;
}
h1 {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-right: 10px;
  font-size: 15px;
  font-weight: 650;
  letter-spacing: -0.01em;
}
h1 svg {
  fill: none;
  stroke-width: 2.6;
  stroke-linecap: round;
}
.middle {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 4px;
  min-width: 0;
}
@container bar (max-width: 800px) {
  h1 span {
    position: absolute;
    clip-path: inset(50%);
  }
}
</style>
