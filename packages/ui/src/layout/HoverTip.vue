<script setup lang="ts">
import { onMounted, onUpdated, useTemplateRef } from 'vue';

/** Pixels from the pointer, and at least from the edge. */
const GAP = 14;
const MARGIN = 4;

/** `x` and `y` are the pointer's, in pixels from the top left of the picture. */
const props = defineProps<{ x: number; y: number; title?: string; rows?: readonly (readonly [string, string])[] }>();
const tip = useTemplateRef('tip');

function place(): void {
  const frame = tip.value?.offsetParent;
  if (!tip.value || !frame) return;
  const beside = (at: number, size: number, room: number): number =>
    at + GAP + size + MARGIN <= room ? at + GAP : Math.max(MARGIN, at - GAP - size);
  const left = beside(props.x, tip.value.offsetWidth, frame.clientWidth);
  const top = beside(props.y, tip.value.offsetHeight, frame.clientHeight);
  tip.value.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
}
onMounted(place);
onUpdated(place);
</script>

<template>
  <div ref="tip" class="tip fa-card" role="tooltip">
    <p v-if="title" class="title">{{ title }}</p>
    <dl v-if="rows?.length">
      <template v-for="([name, value], i) in rows" :key="i">
        <dt>{{ name }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <slot />
  </div>
</template>

<style scoped>
.tip {
  position: absolute;
  top: 0;
  left: 0;
  z-index: 4;
  max-width: 260px;
  padding: 6px 9px;
  background: var(--fa-surface);
  box-shadow: var(--fa-shadow);
  font-size: 12px;
  pointer-events: none;
}
.title {
  font-weight: 600;
}
dl {
  display: grid;
  grid-template-columns: auto auto;
  column-gap: 14px;
}
dt {
  color: var(--fa-text-muted);
}
dd {
  text-align: right;
}
</style>
