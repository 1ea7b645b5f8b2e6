<script setup lang="ts">
import type { IconName } from './icons.ts';
import LineIcon from './LineIcon.vue';

defineProps<{ icon?: IconName; primary?: boolean; quiet?: boolean }>();
</script>

<template>
  <button type="button" :class="{ primary, quiet }"><LineIcon v-if="icon" :name="icon" /><slot /></button>
</template>

<style scoped>
button {
  display: inline-flex;
  align-items: center;
  justify-content: center;
  gap: 6px;
  min-height: 28px;
  padding: 3px 10px;
  border: 1px solid var(--fa-border);
  border-radius: var(--fa-radius);
  background: var(--fa-surface);
  font-weight: 500;
  white-space: nowrap;
}
button:enabled:hover,
button[aria-expanded='true'] {
  background: var(--fa-inset);
}
.quiet {
  border-color: transparent;
  background: none;
}
.primary,
.primary:enabled:hover {
  border-color: var(--fa-accent);
  background: var(--fa-accent);
  color: var(--fa-on-accent);
  outline-offset: 1px;
}
button:disabled {
  opacity: 0.45;
}
</style>
