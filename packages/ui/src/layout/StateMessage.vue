<script setup lang="ts">
import { computed } from 'vue';
import LineIcon from '../controls/LineIcon.vue';

const props = defineProps<{
  kind: 'loading' | 'empty' | 'error' | 'no-webgl';
  title?: string;
  detail?: string;
  /** The finished share of what is loading, from 0 to 1, if it is known. */
  progress?: number;
}>();

const TITLES = {
  loading: 'Loading',
  empty: 'Nothing to show',
  error: 'This cannot be shown',
  'no-webgl': 'This view needs WebGL 2',
};
const NO_WEBGL = 'Turn on graphics acceleration in the browser’s settings, or open this page in another browser.';
const heading = computed(() => props.title ?? TITLES[props.kind]);
const text = computed(() => props.detail ?? (props.kind === 'no-webgl' ? NO_WEBGL : ''));
const isFault = computed(() => props.kind === 'error' || props.kind === 'no-webgl');
</script>

<template>
  <div class="state" :data-state="kind" :role="isFault ? 'alert' : 'status'">
    <LineIcon v-if="kind === 'loading'" class="spinner" :size="26"><path d="M8 2a6 6 0 1 1-6 6" /></LineIcon>
    <LineIcon v-else :class="{ fault: isFault }" :name="isFault ? 'warning' : 'info'" :size="26" />
    <p class="title">{{ heading }}</p>
    <progress v-if="progress !== undefined" :value="progress" :aria-label="heading" />
    <p v-if="text" class="detail">{{ text }}</p>
    <div v-if="$slots.default" class="fa-row"><slot /></div>
  </div>
</template>

<style scoped>
.state {
  position: absolute;
  inset: 0;
  z-index: 2;
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 8px;
  padding: 24px;
  background: var(--fa-stage);
  color: var(--fa-text-muted);
  text-align: center;
}
.title {
  color: var(--fa-text);
  font-size: 14px;
  font-weight: 600;
}
.detail {
  max-width: 52ch;
  overflow-wrap: anywhere;
}
.fa-row {
  margin-top: 6px;
  color: var(--fa-text);
}
progress {
  width: 260px;
}
.fault {
  color: var(--fa-danger);
}
.spinner {
  color: var(--fa-accent);
  /* In steps, so that a machine with no GPU spends its time on the work and not on this. */
  animation: spin 1s steps(8) infinite;
}
@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
