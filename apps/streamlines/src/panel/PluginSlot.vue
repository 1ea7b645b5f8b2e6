<script setup lang="ts">
import { PanelSection, useLoaded } from '@flowatlas/ui';
import { onErrorCaptured, shallowRef } from 'vue';
import type { Plugin } from '../plugins/plugin.ts';

const props = defineProps<{ plugin: Plugin }>();
const { value: module, waiting } = useLoaded(() => props.plugin.load());
const fault = shallowRef<string>();

// A plug-in that fails takes only its own section with it.
onErrorCaptured((error) => {
  console.error(error);
  fault.value = error.message;
  return false;
});
</script>

<template>
  <component :is="module.default" v-if="module && !fault" />
  <PanelSection v-else :title="plugin.label">
    <p class="fa-note" :data-state="fault ? 'error' : waiting?.kind">{{ fault ?? waiting?.detail ?? 'Loading…' }}</p>
  </PanelSection>
</template>
