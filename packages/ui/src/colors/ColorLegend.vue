<script setup lang="ts">
import CategoryLegend from '../legends/CategoryLegend.vue';
import RampLegend from '../legends/RampLegend.vue';
import { useTheme } from '../theme/use-theme.ts';
import type { Legend } from './legend.ts';
import { rampStops } from './ramps.ts';
import { toHex } from './rgb.ts';

defineProps<{
  legend: Legend;
  /** With a `pick` listener the items of a list are buttons. */
  onPick?: (index: number, event: MouseEvent) => void;
}>();
const theme = useTheme();
</script>

<template>
  <RampLegend
    v-if="'scale' in legend"
    :title="legend.title"
    :unit="legend.unit"
    :colors="rampStops(legend.scale.ramp, theme)"
    :min="legend.scale.range[0]"
    :max="legend.scale.range[1]"
  />
  <CategoryLegend
    v-else
    :title="legend.title"
    :items="legend.items.map((item) => ({ ...item, color: toHex(item.color) }))"
    :most="21"
    :on-pick="onPick"
  />
</template>
