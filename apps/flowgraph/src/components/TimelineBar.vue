<script setup lang="ts">
import { formatNumber, IconButton, TextButton } from '@flowatlas/ui';
import { computed } from 'vue';
import { rangeText } from '../model/describe.ts';

const STEPS = 1000;

const props = defineProps<{
  /** The flow's first and last time. Without it, the bar runs along the selected path. */
  range?: [number, number];
  unit?: string;
  position: number | null;
  isPlaying: boolean;
  /** Whether playing moves a marker along a path. */
  hasPath: boolean;
  /** The time spans of the selected nodes. */
  spans: readonly { span: [number, number]; color: string }[];
  /** The colours of the regions, from first to last. */
  colors: readonly string[];
}>();
const emit = defineEmits<{ toggle: []; seek: [position: number | null] }>();

const ends = computed(() => props.range ?? [0, 1]);
const shareOf = (value: number): number => (value - ends.value[0]) / (ends.value[1] - ends.value[0]);
const text = computed(() => {
  const { range, position, unit } = props;
  if (!range) return `${Math.round(100 * (position ?? 0))} %`;
  if (position === null) return rangeText(...range, unit);
  const digits = 3 + Math.max(0, Math.floor(Math.log10(Math.abs(position) / (range[1] - range[0]))));
  return [formatNumber(position, digits), unit].filter(Boolean).join(' ');
});
const bars = computed(() =>
  props.spans.map(({ span, color }, i, { length }) => ({
    title: `Selected: ${rangeText(...span, props.unit)}`,
    style: {
      left: `${100 * shareOf(span[0])}%`,
      right: `${100 - 100 * shareOf(span[1])}%`,
      background: color,
      top: `${-9 + (8 * i) / length}px`,
      height: `${Math.min(5, 8 / length)}px`,
    },
  })),
);

function onInput(event: Event): void {
  const share = (event.target as HTMLInputElement).valueAsNumber / STEPS;
  emit('seek', (1 - share) * ends.value[0] + share * ends.value[1]);
}
</script>

<template>
  <div class="timeline">
    <IconButton
      :icon="isPlaying ? 'pause' : 'play'"
      :label="isPlaying ? 'Pause' : hasPath ? 'Play the path' : 'Play'"
      @click="emit('toggle')"
    />
    <div class="track">
      <div class="rail" :style="range && { background: `linear-gradient(to right, ${colors.join()})` }">
        <i v-for="(bar, i) in bars" :key="i" class="span" v-bind="bar" />
      </div>
      <input
        type="range"
        :class="{ idle: position === null }"
        :aria-label="range ? 'Time' : 'Along the path'"
        :aria-valuetext="text"
        :max="STEPS"
        :value="position === null ? 0 : STEPS * shareOf(position)"
        @input="onInput"
      />
    </div>
    <span class="value">{{ text }}</span>
    <TextButton quiet :disabled="position === null" @click="emit('seek', null)">
      {{ range ? 'All times' : 'Stop' }}
    </TextButton>
  </div>
</template>

<style scoped>
.timeline {
  display: flex;
  align-items: center;
  gap: 8px;
  margin: -3px -6px;
}
.track {
  position: relative;
  flex: 1;
  height: 26px;
}
.rail {
  position: absolute;
  inset: 10px 3px;
  border-radius: 3px;
  background: var(--fa-border);
}
.span {
  position: absolute;
  min-width: 3px;
  border-radius: 2px;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  margin: 0;
  appearance: none;
  background: none;
  cursor: pointer;
  --thumb: var(--fa-accent);
}
.idle {
  --thumb: var(--fa-outline);
}
input::-webkit-slider-thumb {
  width: 6px;
  height: 22px;
  border: 1px solid var(--fa-surface);
  border-radius: 3px;
  appearance: none;
  background: var(--thumb);
}
input::-moz-range-thumb {
  width: 4px;
  height: 20px;
  border: 1px solid var(--fa-surface);
  border-radius: 3px;
  background: var(--thumb);
}
.value {
  min-width: 64px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
