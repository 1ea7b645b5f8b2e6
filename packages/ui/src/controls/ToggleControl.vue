<script setup lang="ts">
defineProps<{ label: string; hint?: string; disabled?: boolean }>();
const value = defineModel<boolean>({ required: true });
</script>

<template>
  <label :title="hint">
    <span>{{ label }}</span>
    <input v-model="value" type="checkbox" role="switch" :disabled="disabled" />
  </label>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  min-height: 24px;
  cursor: pointer;
}
input {
  flex: none;
  width: 30px;
  height: 18px;
  margin: 0;
  border-radius: 9px;
  appearance: none;
  background: radial-gradient(circle, var(--fa-surface) 6px, transparent 6.8px) 0 / 18px no-repeat var(--fa-outline);
  cursor: inherit;
  outline-offset: 1px;
  transition: background 0.12s;
}
input:checked {
  background-color: var(--fa-accent);
  background-position: 12px;
}
input:disabled {
  opacity: 0.4;
}
</style>
