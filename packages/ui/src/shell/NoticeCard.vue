<script setup lang="ts">
import IconButton from '../controls/IconButton.vue';
import LineIcon from '../controls/LineIcon.vue';

defineProps<{ text: string; isProblem?: boolean }>();
defineEmits<{ dismiss: [] }>();
</script>

<template>
  <div class="notice fa-card" :class="{ problem: isProblem }" :role="isProblem ? 'alert' : 'status'">
    <LineIcon :name="isProblem ? 'warning' : 'check'" />
    <p>{{ text }}</p>
    <IconButton icon="close" label="Dismiss" @click="$emit('dismiss')" />
  </div>
</template>

<style scoped>
.notice {
  position: absolute;
  top: 52px;
  left: 50%;
  z-index: 20;
  display: flex;
  align-items: center;
  gap: 10px;
  width: max-content;
  max-width: min(620px, 100% - 24px);
  padding: 5px 5px 5px 12px;
  background: var(--fa-surface);
  box-shadow: var(--fa-shadow);
  overflow-wrap: anywhere;
  translate: -50%;
}
.notice > svg {
  color: var(--fa-good);
}
.problem {
  border-color: var(--fa-danger);
}
.problem > svg {
  color: var(--fa-danger);
}
</style>
