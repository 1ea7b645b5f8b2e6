<script setup lang="ts">
import { shallowRef } from 'vue';

const KEY_STEP = 0.03;

const props = defineProps<{
  label: string;
  share: number;
  isUpright: boolean;
  /** Where a level divider starts. */ from: number;
}>();
const emit = defineEmits<{ move: [share: number]; reset: [] }>();
const isDragging = shallowRef(false);

function grab(event: PointerEvent): void {
  (event.target as HTMLElement).setPointerCapture(event.pointerId);
  isDragging.value = true;
}

function drag({ target, clientX, clientY }: PointerEvent): void {
  const area = (target as HTMLElement).parentElement?.getBoundingClientRect();
  if (!isDragging.value || !area) return;
  emit('move', props.isUpright ? (clientX - area.left) / area.width : (clientY - area.top) / area.height);
}

function onKey(event: KeyboardEvent): void {
  const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  if (direction) emit('move', props.share + direction * KEY_STEP);
  else if (event.key === 'Enter') emit('reset');
}
</script>

<template>
  <div
    role="separator"
    tabindex="0"
    :aria-label="label"
    :aria-orientation="isUpright ? 'vertical' : 'horizontal'"
    :aria-valuenow="Math.round(100 * share)"
    :class="{ dragging: isDragging }"
    :style="isUpright ? { left: `${100 * share}%` } : { top: `${100 * share}%`, left: `${100 * from}%` }"
    @pointerdown.prevent="grab"
    @pointermove="drag"
    @lostpointercapture="isDragging = false"
    @dblclick="emit('reset')"
    @keydown="onKey"
  />
</template>

<style scoped>
div {
  position: absolute;
  z-index: 5;
  background: var(--fa-border) content-box;
  touch-action: none;
}
[aria-orientation='vertical'] {
  inset-block: 0;
  width: 9px;
  margin-left: -5px;
  padding-inline: 4px;
  cursor: col-resize;
}
[aria-orientation='horizontal'] {
  right: 0;
  height: 9px;
  margin-top: -5px;
  padding-block: 4px;
  cursor: row-resize;
}
div:hover,
div:focus-visible,
.dragging {
  outline: 0;
  background-color: var(--fa-accent);
}
div[aria-orientation='vertical']:is(:hover, :focus-visible) {
  padding-inline: 3px;
}
div[aria-orientation='horizontal']:is(:hover, :focus-visible) {
  padding-block: 3px;
}
</style>
