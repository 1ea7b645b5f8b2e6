<script setup lang="ts">
import type { IconName } from '../controls/icons.ts';
import TextButton from '../controls/TextButton.vue';

defineProps<{ icon: IconName; label: string }>();
</script>

<template>
  <TextButton quiet :icon="icon" :title="label">
    <span class="label">{{ label }}</span><slot />
  </TextButton>
</template>

<style scoped>
@container bar (max-width: 800px) {
  .label {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
}
</style>
