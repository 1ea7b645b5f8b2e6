<script setup lang="ts">
defineProps<{ title?: string }>();
</script>

<template>
  <div class="section" role="group" :aria-label="title">
    <div v-if="title" class="head">
      <span class="title">{{ title }}</span>
      <slot name="actions" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  padding: 12px 14px 14px;
  border-bottom: 1px solid var(--fa-border);
}
.head {
  display: flex;
  align-items: center;
  height: 16px;
}
.title {
  flex: 1;
  color: var(--fa-text-muted);
  font-size: 11px;
  font-weight: 600;
  letter-spacing: 0.06em;
  text-transform: uppercase;
}
</style>
