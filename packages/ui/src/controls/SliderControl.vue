<script setup lang="ts">
import { computed, useId } from 'vue';
import { formatNumber } from '../format-number.ts';
import { LOG_POSITIONS, nudge, positionOf, valueAt } from './slider-scale.ts';

const props = withDefaults(
  defineProps<{
    label: string;
    min?: number;
    max: number;
    step?: number;
    log?: boolean;
    unit?: string;
    format?: (value: number) => string;
    /** What the control does, shown on hover. */
    hint?: string;
    disabled?: boolean;
  }>(),
  { min: 0, step: 1, unit: undefined, format: undefined, hint: undefined },
);
/** `commit` comes when a drag ends, for work that is too slow to follow it. */
const emit = defineEmits<{ commit: [value: number] }>();
const value = defineModel<number>({ required: true });
const id = useId();

const track = computed(() => (props.log ? { min: 0, max: LOG_POSITIONS, step: 'any' } : props));
const position = computed(() => positionOf(value.value, props));
const filled = computed(() => (position.value - track.value.min) / (track.value.max - track.value.min || 1));
const text = computed(() => [(props.format ?? formatNumber)(value.value), props.unit].filter(Boolean).join(' '));
const valueOf = (event: Event): number => valueAt((event.target as HTMLInputElement).valueAsNumber, props);

function onKey(event: KeyboardEvent): void {
  const direction = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
  if (!props.log || !direction) return;
  event.preventDefault();
  const next = nudge(value.value, direction, props);
  value.value = next;
  emit('commit', next);
}
</script>

<template>
  <div class="slider" :title="hint">
    <label :for="id">{{ label }}</label>
    <span class="value" aria-hidden="true">{{ text }}</span>
    <input
      :id="id"
      type="range"
      :min="track.min"
      :max="track.max"
      :step="track.step"
      :value="position"
      :disabled="disabled"
      :aria-valuetext="text"
      :style="{ '--filled': `calc(7px + ${filled} * (100% - 14px))` }"
      @input="value = valueOf($event)"
      @change="emit('commit', valueOf($event))"
      @keydown="onKey"
    />
  </div>
</template>

<style scoped>
.slider {
  display: grid;
  grid-template-columns: 1fr auto;
  column-gap: 8px;
}
.value {
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  white-space: nowrap;
}
input {
  grid-column: 1 / -1;
  width: 100%;
  height: 24px;
  margin: -1px 0 -3px;
  border-radius: 4px;
  appearance: none;
  background: linear-gradient(to right, var(--fa-accent) var(--filled), var(--fa-context) 0) center / 100% 3px no-repeat;
  cursor: pointer;
  outline-offset: 0;
}
input:disabled {
  opacity: 0.4;
  cursor: default;
}
input::-webkit-slider-thumb {
  width: 14px;
  height: 14px;
  border: 2px solid var(--fa-accent);
  border-radius: 50%;
  appearance: none;
  background: var(--fa-surface);
}
input::-moz-range-thumb {
  width: 10px;
  height: 10px;
  border: 2px solid var(--fa-accent);
  border-radius: 50%;
  background: var(--fa-surface);
}
</style>
