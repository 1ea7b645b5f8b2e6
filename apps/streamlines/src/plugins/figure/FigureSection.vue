<script setup lang="ts" generic="Value">
import type { Layer } from '@flowatlas/atlas';
import { PanelSection, useLoaded } from '@flowatlas/ui';
import { useViewer } from '../../viewer/viewer.ts';

const props = defineProps<{ title: string; layer: Layer<Value> }>();
const viewer = useViewer();
const { timeRange } = viewer.atlas.manifest.source;
const { value: stored, waiting } = useLoaded(() => viewer.atlas.read(props.layer));
viewer.add('statuses', () => (timeRange ? 'first time step' : undefined));
</script>

<template>
  <PanelSection :title="title">
    <slot v-if="stored" :stored="stored" />
    <p v-else class="fa-note" :data-state="waiting?.kind">{{ waiting?.detail ?? 'Loading…' }}</p>
    <p v-if="timeRange" class="fa-note">The flow changes in time; this is its first step.</p>
  </PanelSection>
</template>
