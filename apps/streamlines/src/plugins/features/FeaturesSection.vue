<script setup lang="ts">
import { FEATURES } from '@flowatlas/atlas';
import { PanelSection, useLoaded } from '@flowatlas/ui';
import { useViewer } from '../../viewer/viewer.ts';
import FeatureList from './FeatureList.vue';

const { atlas } = useViewer();
const { value: stored, waiting } = useLoaded(() => atlas.read(FEATURES));
</script>

<template>
  <PanelSection :title="atlas.manifest.source.timeRange ? 'What is here at the start' : 'What is here'">
    <FeatureList v-if="stored" :stored="stored" />
    <p v-else class="fa-note">{{ waiting?.detail ?? 'Loading…' }}</p>
  </PanelSection>
</template>
