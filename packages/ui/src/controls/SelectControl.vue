<script setup lang="ts" generic="Value">
import { useId } from 'vue';
import type { Choice } from './choice.ts';

defineProps<{ label: string; options: readonly Choice<Value>[]; hint?: string; disabled?: boolean }>();
const value = defineModel<Value>({ required: true });
const id = useId();
</script>

<template>
  <div class="select" :title="hint">
    <label :for="id">{{ label }}</label>
    <select :id="id" v-model="value" :disabled="disabled">
      <option v-for="(one, i) in options" :key="i" :value="one.value" :disabled="one.disabled" :title="one.hint">
        {{ one.label }}
      </option>
    </select>
  </div>
</template>

<style scoped>
.select {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
}
select {
  flex: 0 0 60%;
  padding-inline: 4px;
  border-color: var(--fa-border);
  background: var(--fa-inset);
  text-overflow: ellipsis;
}
</style>
