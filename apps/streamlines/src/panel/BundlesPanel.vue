<script setup lang="ts">
import { BUNDLES } from '@flowatlas/atlas';
import { PanelSection, SegmentedControl, SelectControl, SliderControl, TextButton, useSessionKey } from '@flowatlas/ui';
import { computed } from 'vue';
import { useExploration } from '../bundles/exploration.ts';
import { useViewer } from '../viewer/viewer.ts';
import ClusterTree from './ClusterTree.vue';
import { percent } from './wording.ts';

const DENSITY_MODES = [
  { value: 'share', label: 'Share', hint: 'The same share of each cluster' },
  { value: 'number', label: 'Number', hint: 'The same number from each cluster' },
  { value: 'boundary', label: 'Boundary', hint: 'Only the lines where clusters meet' },
] as const;

const viewer = useViewer();
const { session } = viewer;
const exploration = useExploration();
const { level, facts, colors } = exploration;
const densityMode = useSessionKey(session, 'densityMode');
const share = useSessionKey(session, 'density', () => exploration.share.value);
const linesPerCluster = useSessionKey(session, 'linesPerCluster', () => exploration.linesPerCluster.value);
const pullApart = useSessionKey(session, 'pullApart');
const largest = computed(() =>
  Math.max(2, ...(level.value?.clusters.map((node) => level.value!.bundles.tree.sizes[node]) ?? [])),
);
const colorings = computed(() =>
  colors.colorings.value.map((coloring) => {
    const isPending = viewer.statusOf(coloring.layer) === 'pending';
    return { ...coloring, disabled: isPending, hint: isPending ? 'Still being built' : undefined };
  }),
);
const whyNoClusters = computed(() => {
  if (viewer.statusOf(BUNDLES) !== 'absent')
    return exploration.fault.value ?? 'The lines are being grouped into clusters…';
  return viewer.manifest.value.skipped[BUNDLES.name] ?? 'This atlas was built without clusters.';
});
</script>

<template>
  <PanelSection>
    <SliderControl
      v-if="level"
      label="Clusters"
      hint="The level of detail"
      :min="1"
      :max="Math.max(2, exploration.mostClusters)"
      :disabled="facts.count < 2"
      log
      :model-value="level.clusters.length"
      @update:model-value="exploration.setCount($event)"
    />
    <p v-else class="fa-note">{{ whyNoClusters }}</p>
    <SliderControl
      v-if="level && densityMode === 'number'"
      v-model="linesPerCluster"
      label="Lines per cluster"
      :min="1"
      :max="largest"
      log
    />
    <SliderControl
      v-else
      v-model="share"
      :label="level ? 'Lines per cluster' : 'Lines shown'"
      hint="Lines near a cluster’s boundary are kept longest"
      :min="facts.count > 2000 ? 0.001 : 0.01"
      :max="1"
      :step="facts.count > 2000 ? 0.001 : 0.01"
      log
      :format="level && densityMode === 'boundary' ? () => 'boundary' : percent"
      :disabled="!!level && densityMode === 'boundary'"
    />
    <SegmentedControl v-if="level" v-model="densityMode" label="Thin by" :options="DENSITY_MODES" />
    <SelectControl
      label="Colour"
      :options="colorings"
      :model-value="colors.lineColors.value?.coloring.value ?? ''"
      @update:model-value="session.update({ colorBy: $event })"
    />
    <SliderControl
      v-if="level"
      v-model="pullApart"
      label="Pull apart"
      hint="Lays the clusters side by side"
      :max="1"
      :step="0.01"
      :format="percent"
    />
  </PanelSection>
  <PanelSection v-if="level" title="Explored tree">
    <template #actions>
      <TextButton v-if="exploration.hidden.value.includes(1)" quiet @click="session.update({ hiddenClusters: [] })">
        Show all
      </TextButton>
    </template>
    <ClusterTree :level="level" />
  </PanelSection>
</template>
