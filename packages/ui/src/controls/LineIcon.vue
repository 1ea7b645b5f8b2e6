<script setup lang="ts">
import { type IconName, ICONS } from './icons.ts';

const { name = undefined, size = 16 } = defineProps<{ name?: IconName; size?: number }>();
</script>

<template>
  <svg :width="size" :height="size" viewBox="0 0 16 16" aria-hidden="true">
    <path v-if="name" :d="ICONS[name]" />
    <slot />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.35;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
