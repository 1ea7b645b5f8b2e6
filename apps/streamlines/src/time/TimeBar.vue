<script setup lang="ts">
import { formatNumber, IconButton, SliderControl, ToggleControl } from '@flowatlas/ui';
import { computed, onScopeDispose, shallowRef, watch, watchEffect } from 'vue';
import { useExploration } from '../bundles/exploration.ts';
import { useViewer } from '../viewer/viewer.ts';
import { writePathlets } from './pathlets.ts';

/** Milliseconds in which a pathlet moves by its own length, and the least and most for the whole time range. */
const PACE = 700;
const PLAY_TIME = [8000, 45_000];
const SLIDER_STEPS = 1000;

const { range } = defineProps<{ range: [number, number] }>();
const viewer = useViewer();
const { session, layer, lines } = viewer;
const [start, end] = range;
const usualDuration = useExploration().facts.pathletDuration(range);
const playTime = Math.min(PLAY_TIME[1], Math.max(PLAY_TIME[0], (PACE * (end - start)) / usualDuration));
const stored = viewer.key('time');
const time = computed(() => (stored.value === null ? null : Math.min(end, Math.max(start, stored.value))));
const isPlaying = shallowRef(false);
const digits = Math.min(12, 3 + Math.floor(Math.log10(Math.max(-start, end) / (end - start))) || 3);

watchEffect(() => {
  writePathlets(layer.table.spans, lines, time.value, usualDuration * viewer.key('pathletLength').value);
  layer.update();
});

watch(isPlaying, (plays, _before, onCleanup) => {
  if (!plays) return;
  let last = performance.now();
  let request = 0;
  const step = (): void => {
    const now = performance.now();
    // A slow frame, or a hidden tab, must not make time leap.
    const next = (time.value ?? start) + (Math.min(250, now - last) / playTime) * (end - start);
    last = now;
    request = requestAnimationFrame(step);
    session.update({ time: (ownTime = next > end ? start : next) }, { undoable: false });
  };
  onCleanup(() => cancelAnimationFrame(request));
  step();
});

/** The time that playing last set. When anyone else sets another, they have taken over. */
let ownTime: number | undefined;
onScopeDispose(
  session.subscribe((state, { keys }) => keys.has('time') && state.time !== ownTime && (isPlaying.value = false)),
);

const toggle = (): void => void (isPlaying.value = !isPlaying.value);
defineExpose({ toggle });
</script>

<template>
  <div class="time">
    <IconButton :icon="isPlaying ? 'pause' : 'play'" :label="isPlaying ? 'Pause' : 'Play'" @click="toggle" />
    <SliderControl
      class="track"
      label="Time"
      :max="SLIDER_STEPS"
      :format="() => (time === null ? 'all' : formatNumber(time, digits))"
      :unit="time === null ? undefined : viewer.atlas.manifest.source.units.time"
      :model-value="Math.round((((time ?? start) - start) / (end - start || 1)) * SLIDER_STEPS)"
      @update:model-value="session.update({ time: start + ($event / SLIDER_STEPS) * (end - start) })"
    />
    <ToggleControl
      label="Pathlets"
      hint="Short trails at one time, in place of whole pathlines"
      :model-value="time !== null"
      @update:model-value="session.update({ time: $event ? start + usualDuration : null })"
    />
  </div>
</template>

<style scoped>
.time {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 14px;
}
</style>
