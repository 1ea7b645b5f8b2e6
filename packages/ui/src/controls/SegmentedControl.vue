<script setup lang="ts" generic="Value">
import { useId } from 'vue';
import type { Choice } from './choice.ts';

/** The label is for screen readers, unless `showLabel`. */
defineProps<{ label: string; options: readonly Choice<Value>[]; showLabel?: boolean; disabled?: boolean }>();
const value = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="segmented">
    <span v-if="showLabel" aria-hidden="true">{{ label }}</span>
    <div role="radiogroup" :aria-label="label">
      <label v-for="(one, i) in options" :key="i" :title="one.hint">
        <input v-model="value" type="radio" :name="name" :value="one.value" :disabled="disabled || one.disabled" />
        <span>{{ one.label }}</span>
      </label>
    </div>
  </div>
</template>

<style scoped>
.segmented {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}
[role='radiogroup'] {
  display: flex;
  min-width: 60%;
  padding: 2px;
  border-radius: var(--fa-radius);
  background: var(--fa-inset);
}
[role='radiogroup']:only-child {
  flex: 1;
}
label {
  position: relative;
  flex: 1 1 auto;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: 4px;
  appearance: none;
  cursor: pointer;
}
label span {
  display: block;
  padding: 3px 7px;
  border-radius: 4px;
  color: var(--fa-text-muted);
  font-weight: 500;
  text-align: center;
  white-space: nowrap;
}
input:checked + span {
  background: var(--fa-surface);
  box-shadow: 0 0 0 1px var(--fa-outline);
  color: var(--fa-text);
}
input:disabled {
  cursor: default;
}
input:disabled + span {
  opacity: 0.45;
}
</style>
