<script setup lang="ts">
import type { IconName } from './icons.ts';
import LineIcon from './LineIcon.vue';

const { icon = undefined, pressed = undefined } = defineProps<{
  label: string;
  /** Without one, the slot holds SVG shapes on a 16 × 16 grid. */
  icon?: IconName;
  /** Makes it a switch that is on or off. */
  pressed?: boolean;
}>();
</script>

<template>
  <button type="button" :aria-label="label" :title="label" :aria-pressed="pressed">
    <LineIcon :name="icon"><slot /></LineIcon>
  </button>
</template>

<style scoped>
button {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 28px;
  height: 28px;
  padding: 0;
  border: 0;
  border-radius: 5px;
  background: none;
  color: var(--fa-text-muted);
}
button:enabled:hover {
  background: var(--fa-inset);
  color: var(--fa-text);
}
button:enabled:is([aria-pressed='true'], [aria-expanded='true']) {
  background: var(--fa-accent-soft);
  color: var(--fa-accent);
}
button:disabled {
  opacity: 0.4;
}
</style>
