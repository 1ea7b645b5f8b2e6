<script setup lang="ts">
import { useId, useTemplateRef } from 'vue';

/** Pixels from the button, and at least from the window's edge. */
const GAP = 6;

const { width = 300 } = defineProps<{ label: string; width?: number }>();
defineSlots<{
  /** A button that takes `opener` as its attributes. */
  button(props: { opener: Record<string, unknown> }): unknown;
  default(props: { close: () => void }): unknown;
}>();
const isOpen = defineModel<boolean>('open', { default: false });
const id = useId();
const popover = useTemplateRef('popover');

/** A popover lies in the browser's top layer, so a small pane does not clip it. */
function onToggle(event: ToggleEvent): void {
  isOpen.value = event.newState === 'open';
  const button = popover.value?.previousElementSibling?.getBoundingClientRect();
  if (!isOpen.value || !popover.value || !button) return;
  const isBelow = button.bottom < 0.55 * innerHeight;
  Object.assign(popover.value.style, {
    left: `${Math.max(GAP, Math.min(button.left, innerWidth - width - GAP))}px`,
    top: isBelow ? `${button.bottom + GAP}px` : 'auto',
    bottom: isBelow ? 'auto' : `${innerHeight - button.top + GAP}px`,
    maxHeight: `${(isBelow ? innerHeight - button.bottom : button.top) - 2 * GAP}px`,
  });
}
</script>

<template>
  <slot name="button" :opener="{ popovertarget: id, 'aria-expanded': isOpen }" />
  <div
    :id="id"
    ref="popover"
    class="popover"
    popover
    role="dialog"
    :aria-label="label"
    :style="{ width: `${width}px` }"
    @beforetoggle="onToggle"
  >
    <slot v-if="isOpen" :close="() => popover?.hidePopover()" />
  </div>
</template>

<style scoped>
.popover {
  max-width: calc(100vw - 12px);
  margin: 0;
  padding: 0;
  border: 1px solid var(--fa-border);
  border-radius: 8px;
  background: var(--fa-surface);
  box-shadow: var(--fa-shadow);
  color: var(--fa-text);
  white-space: normal;
}
</style>
