<script setup lang="ts">
import { IconButton, KeyHelp } from '@flowatlas/ui';
import type { Tool } from './selecting.ts';

const KEYS = [
  ['Drag', 'Turn the view; in 2D, or with Shift, slide it'],
  ['Wheel, + and −', 'Zoom'],
  ['Arrows', 'Turn or slide the view'],
  ['V, S, N', 'Click to select a line, its segment or its neighbours'],
  ['L, B', 'Drag a lasso or a box'],
  ['Shift, Alt', 'Add to the selection, or take from it'],
  ['[ and ]', 'Select the previous or the next segment'],
  ['R', 'Re-embed the selection'],
  ['Backspace', 'Go back from a re-embedding'],
  ['F', 'Fit the selection, or everything'],
  ['2, 3', 'Show two axes or three'],
  ['Esc', 'Clear the selection'],
] as const;

defineEmits<{ fit: [] }>();
const tool = defineModel<Tool>('tool', { required: true });
const isFlat = defineModel<boolean>('isFlat', { required: true });
</script>

<template>
  <IconButton icon="pointer" label="Select a line" :pressed="tool === 'line'" @click="tool = 'line'" />
  <IconButton label="Select a segment" :pressed="tool === 'segment'" @click="tool = 'segment'">
    <path d="M7 3.1a5.5 5.5 0 1 0 5.9 5.9H7zM9.5 1.5a5 5 0 0 1 5 5h-5z" />
  </IconButton>
  <IconButton label="Select a neighbourhood" :pressed="tool === 'neighbours'" @click="tool = 'neighbours'">
    <circle cx="8" cy="8" r="6" stroke-dasharray="1.6 2.6" />
    <circle cx="8" cy="8" r="1.6" />
  </IconButton>
  <IconButton icon="lasso" label="Lasso" :pressed="tool === 'lasso'" @click="tool = 'lasso'" />
  <IconButton icon="box" label="Box" :pressed="tool === 'box'" @click="tool = 'box'" />
  <span class="divider" />
  <IconButton label="2D projection" :pressed="isFlat" @click="isFlat = !isFlat">
    <path d="M1.8 6a2.2 2.2 0 1 1 3.9 1.6L1.8 12h4.7M9.2 4v8H11c4.4 0 4.4-8 0-8z" />
  </IconButton>
  <IconButton icon="fit" label="Fit" @click="$emit('fit')" />
  <KeyHelp :keys="KEYS" />
</template>

<style scoped>
.divider {
  width: 1px;
  height: 16px;
  margin: 0 3px;
  background: var(--fa-border);
}
</style>
