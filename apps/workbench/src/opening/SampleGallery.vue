<script setup lang="ts">
import { SAMPLES } from '@flowatlas/core';
import { SKETCH_SIZE, sketchOf } from './sketch.ts';

defineEmits<{ pick: [name: string] }>();

const COLORS = ['#3d9ae0', '#009e73', '#e69f00', '#cc79a7'];
const cards = SAMPLES.map((sample) => ({ ...sample, lines: sketchOf(sample) }));
</script>

<template>
  <ul>
    <li v-for="{ name, description, lines } in cards" :key="name">
      <button type="button" @click="$emit('pick', name)">
        <svg :viewBox="`0 0 ${SKETCH_SIZE.width} ${SKETCH_SIZE.height}`" aria-hidden="true">
          <path
            v-for="({ path, place }, i) in lines"
            :key="i"
            :d="path"
            :stroke="COLORS[Math.floor(place * COLORS.length)]"
          />
        </svg>
        <b>{{ name }}</b>
        <span class="fa-note">{{ description }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(180px, 1fr));
  gap: 12px;
  padding: 0;
  list-style: none;
}
button {
  display: flex;
  flex-direction: column;
  width: 100%;
  height: 100%;
  padding: 10px 12px;
  border: 1px solid var(--fa-border);
  border-radius: 8px;
  background: var(--fa-surface);
  text-align: left;
}
button:hover {
  border-color: var(--fa-accent);
}
svg {
  width: 100%;
  margin-bottom: 6px;
  fill: none;
  stroke-width: 0.7;
  stroke-linejoin: round;
  stroke-opacity: 0.85;
}
b {
  font-weight: 600;
}
</style>
