<script setup lang="ts">
import { type Atlas, EMBEDDING } from '@flowatlas/atlas';
import type { Session } from '@flowatlas/session';
import { StateMessage, useLoaded } from '@flowatlas/ui';
import { computed, useTemplateRef } from 'vue';
import ManifoldView from './ManifoldView.vue';
import { thinned } from './selecting.ts';

const props = defineProps<{ atlas: Atlas; session: Session }>();
const isBuilding = props.atlas.status(EMBEDDING) === 'pending';
const { value: stored, waiting } = useLoaded(
  () => props.atlas.find(EMBEDDING),
  isBuilding ? 'The embedding is being built' : 'Loading the embedding',
);
const whyAbsent = computed(() => {
  if (stored.value) return 'The atlas has no lines.';
  return props.atlas.manifest.skipped[EMBEDDING.name] ?? 'Build the atlas again, with "embedding" among its parts.';
});
const view = useTemplateRef('view');

/** Where some lines' points are in the window. There are none until the picture is drawn and at rest. */
function shownPoints(lines: readonly number[] = view.value?.visible ?? []): { line: number; x: number; y: number }[] {
  const picture = view.value?.picture;
  if (picture?.scene.element.dataset.drawn !== 'true' || picture.isMoving) return [];
  const { left, top } = picture.scene.element.getBoundingClientRect();
  return lines.flatMap((line) => {
    const pixel = picture.pixelOf(line);
    return pixel ? [{ line, x: left + pixel[0], y: top + pixel[1] }] : [];
  });
}

/** A few points that no control covers. */
function pickTargets(): { x: number; y: number }[] {
  const element = view.value?.picture?.scene.element;
  const root = element?.getRootNode() as ShadowRoot | undefined;
  const points = shownPoints(thinned(view.value?.visible ?? [], 16));
  return points.filter(({ x, y }) => element?.contains(root!.elementFromPoint(x, y))).map(({ x, y }) => ({ x, y }));
}

defineExpose({
  shownSelection: (): number[] => view.value?.picture?.selected() ?? [],
  insetLines: (): number[] => view.value?.insetLines() ?? [],
  shownPoints,
  pickTargets,
});
</script>

<template>
  <StateMessage v-if="waiting" v-bind="waiting" />
  <ManifoldView v-else-if="stored?.segments.length" ref="view" v-bind="{ atlas, session, stored }" />
  <StateMessage v-else kind="empty" title="There is no embedding" :detail="whyAbsent" />
</template>
