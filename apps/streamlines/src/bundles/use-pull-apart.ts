import { type Bounds, extentOf, type Vec3 } from '@flowatlas/core';
import { basisOf, moved, openingPose } from '@flowatlas/ui/scene';
import { computed, onScopeDispose, watch, watchEffect } from 'vue';
import type { Viewer } from '../viewer/viewer.ts';
import type { Exploration } from './exploration.ts';
import { layOutGroups, rectanglesOf } from './pull-apart.ts';

/** Moves the clusters apart as far as the session says, and keeps them in view. Returns what "fit" should frame. */
export function usePullApart(
  { scene, layer, lines, session }: Viewer,
  exploration: Exploration,
): () => Bounds | Vec3[] {
  const { center, flatAxis, bounds } = scene.space;
  // The plane of the opening view, so that everyone in a session sees the same layout from any side.
  const { right, top } = basisOf(openingPose(flatAxis));
  const inPlane = (from: Vec3, [across, upward]: readonly number[]): Vec3 =>
    moved(moved(from, right, across), top, upward);
  const rectangles = computed(() => rectanglesOf(lines, center, [right, top]));
  const layout = computed(() => {
    const level = exploration.level.value;
    const hidden = exploration.hiddenClusters.value;
    const shown = level?.clusters.filter((node) => !hidden.includes(node)) ?? [];
    const { moves, size } = layOutGroups(
      shown.map((node) => level!.linesOf([node]).map((line) => rectangles.value[line])),
    );
    return { size, moves: new Map(shown.map((node, i) => [node, moves[i]])) };
  });

  watchEffect(() => {
    const amount = exploration.pull.value;
    const level = exploration.level.value;
    layer.table.shifts.fill(0);
    if (amount > 0 && level) {
      const moves = level.clusters.map((node) => layout.value.moves.get(node) ?? [0, 0]);
      const shifts = moves.map(([across, upward]) => inPlane([0, 0, 0], [amount * across, amount * upward]));
      level.labels.forEach((label, line) => layer.table.shifts.set(shifts[label], 3 * line));
    }
    layer.update();
  });

  const reach = [right, top].map((side) =>
    extentOf(bounds).reduce((sum, size, axis) => sum + size * Math.abs(side[axis]), 0),
  );
  const extent = (): Bounds | Vec3[] => {
    const amount = exploration.pull.value;
    if (amount === 0) return bounds;
    const [across, upward] = layout.value.size.map((size, side) => ((1 - amount) * reach[side] + amount * size) / 2);
    return [-1, 1].flatMap((x) => [-1, 1].map((y) => inPlane(center, [x * across, y * upward])));
  };
  // A link or a bookmark brings its own camera with its state, and that one holds until the next change.
  let isCameraGiven = false;
  scene.on('camera', (_pose, byUser) => (isCameraGiven = !byUser));
  onScopeDispose(session.subscribe(() => (isCameraGiven = false)));
  watch(
    () => exploration.pull.value > 0 && [exploration.pull.value, layout.value],
    () => isCameraGiven || scene.frame(extent()),
  );
  return extent;
}
