<script setup lang="ts">
import { computed } from 'vue';
import { useViewer } from '../viewer/viewer.ts';

const props = defineProps<{ node: number; isSpelledOut?: boolean }>();
const { additions } = useViewer();
const badges = computed(() => additions.badges.flatMap((badgeOf) => badgeOf(props.node) ?? []));
</script>

<template>
  <span v-for="({ text, hint }, i) in badges" :key="i" :title="hint">
    <span class="badge">{{ text }}</span>
    <span :class="isSpelledOut ? 'fa-note' : 'fa-unseen'">{{ ` ${hint}` }}</span>
  </span>
</template>

<style scoped>
span {
  position: relative;
}
.fa-unseen {
  position: absolute;
}
.badge {
  padding: 0 5px;
  border-radius: 8px;
  background: var(--fa-accent-soft);
  color: var(--fa-accent);
  font-size: 11px;
  font-weight: 600;
}
</style>
