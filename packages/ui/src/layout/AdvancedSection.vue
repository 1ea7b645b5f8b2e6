<script setup lang="ts">
import LineIcon from '../controls/LineIcon.vue';

const { title = 'Advanced' } = defineProps<{ title?: string }>();
const isOpen = defineModel<boolean>('open', { default: false });
</script>

<template>
  <div class="disclosure">
    <button type="button" :aria-expanded="isOpen" @click="isOpen = !isOpen">
      {{ title }}<LineIcon name="chevron" :size="14" />
    </button>
    <div v-if="isOpen" class="body" role="group" :aria-label="title"><slot /></div>
  </div>
</template>

<style scoped>
.disclosure {
  border-bottom: 1px solid var(--fa-border);
}
button {
  display: flex;
  align-items: center;
  justify-content: space-between;
  width: 100%;
  padding: 11px 14px;
  border: 0;
  background: none;
  color: var(--fa-text-muted);
  font-size: 11px;
  font-weight: 600;
  letter-spacing: 0.06em;
  text-align: left;
  text-transform: uppercase;
}
button:hover {
  color: var(--fa-text);
}
[aria-expanded='true'] svg {
  rotate: 90deg;
}
.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  padding: 0 14px 14px;
}
</style>
