<script setup lang="ts">
import IconButton from '../controls/IconButton.vue';
import PopoverPanel from './PopoverPanel.vue';

/** Each entry is the keys or gesture, and what it does. */
defineProps<{ keys: readonly (readonly [keys: string, action: string])[] }>();
</script>

<template>
  <PopoverPanel label="Keys and gestures" :width="330">
    <template #button="{ opener }"><IconButton v-bind="opener" icon="help" label="Keys and gestures" /></template>
    <dl>
      <template v-for="([gesture, action], i) in keys" :key="i">
        <dt>
          <kbd>{{ gesture }}</kbd>
        </dt>
        <dd>{{ action }}</dd>
      </template>
    </dl>
  </PopoverPanel>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: baseline;
  gap: 7px 10px;
  padding: 12px 14px;
  font-size: 12px;
}
kbd {
  padding: 1px 6px;
  border: 1px solid var(--fa-border);
  border-radius: 4px;
  background: var(--fa-inset);
  font: inherit;
  white-space: nowrap;
}
</style>
