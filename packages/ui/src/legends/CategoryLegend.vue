<script setup lang="ts">
import type { LegendItem } from './legend-item.ts';

const {
  title = undefined,
  most = 12,
  onPick = undefined,
} = defineProps<{
  title?: string;
  items: readonly LegendItem[];
  /** Further items are only counted. */
  most?: number;
  /** With a `pick` listener the items are buttons. */
  onPick?: (index: number, event: MouseEvent) => void;
}>();
</script>

<template>
  <div class="categories">
    <p v-if="title">{{ title }}</p>
    <ul>
      <li
        v-for="(item, i) in items.slice(0, most)"
        :key="i"
        v-memo="[item.label, item.color, item.shape, item.detail, item.muted, !onPick]"
      >
        <component
          :is="onPick ? 'button' : 'span'"
          class="item"
          :class="{ muted: item.muted }"
          :title="item.detail"
          @click="onPick?.(i, $event)"
        >
          <i :class="item.shape ?? 'circle'" :style="{ color: item.color }" />{{ item.label }}
        </component>
      </li>
      <li v-if="items.length > most" class="more">+{{ items.length - most }} more</li>
    </ul>
  </div>
</template>

<style scoped>
.categories {
  font-size: 11px;
}
p {
  margin-bottom: 2px;
  font-weight: 600;
}
ul {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  margin: 0 -4px;
  padding: 0;
  list-style: none;
}
.item,
.more {
  display: flex;
  align-items: center;
  gap: 5px;
  padding: 1px 4px;
  border: 0;
  border-radius: 4px;
  background: none;
}
button.item {
  min-height: 24px;
}
button.item:hover {
  background: var(--fa-inset);
}
.more,
.muted {
  color: var(--fa-text-muted);
}
.muted i {
  opacity: 0.3;
}
i {
  flex: none;
  width: 9px;
  height: 9px;
  background: currentColor;
}
.circle {
  border-radius: 50%;
}
.line,
.dashed {
  width: 16px;
  height: 0;
  border-top: 2px solid;
  background: none;
}
.dashed {
  border-top-style: dashed;
}
</style>
