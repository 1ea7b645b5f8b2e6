import { type Axis, type Bounds, boundsOf, diagonalOf, perAxis, type Vec3 } from '@flowatlas/core';
import { moved, openingPose, orbit, pointAt, poseAlong } from '@flowatlas/ui/scene';
import { computed, shallowRef, type WritableComputedRef } from 'vue';
import type { Viewer } from './viewer.ts';

/** The smallest box that is framed, as a share of the domain's diagonal. */
const SMALLEST = 0.01;

export interface Framing {
  upAxis: WritableComputedRef<Axis>;
  fitAll(): void;
  /** Frames the selected regions or lines, or else everything. */
  fitSelection(): void;
  reset(): void;
  lookAlong(axis: Axis): void;
}

/** The camera moves that keys and buttons ask for. `everything` gives what the whole picture holds. */
export function useFraming({ scene, layer, lines, state }: Viewer, everything: () => Bounds | Vec3[]): Framing {
  const { flatAxis, bounds } = scene.space;
  const up = shallowRef<Axis>(2);
  scene.on('camera', (pose) => (up.value = Math.max(0, pose.up.findIndex(Boolean)) as Axis));
  const reset = (upAxis = up.value): void => scene.frame(everything(), openingPose(flatAxis, upAxis));
  const selectedCorners = (): Vec3[] => {
    const { selection } = state.value;
    if (selection?.regions?.length) return selection.regions.flatMap(({ bounds: { min, max } }) => [min, max]);
    return (selection?.lines ?? []).flatMap((line) => {
      if (!(lines.offsets[line] < lines.offsets[line + 1])) return [];
      const { min, max } = boundsOf(lines.positions.subarray(3 * lines.offsets[line], 3 * lines.offsets[line + 1]));
      return [min, max].map((corner) => moved(corner, pointAt(layer.table.shifts, line), 1));
    });
  };
  return {
    upAxis: computed({ get: () => up.value, set: reset }),
    fitAll: () => scene.frame(everything()),
    fitSelection: () => {
      const corners = selectedCorners();
      if (corners.length === 0) return scene.frame(everything());
      const { min, max } = boundsOf(corners.flat());
      const pad = perAxis((axis) => (axis === flatAxis ? 0 : (SMALLEST * diagonalOf(bounds)) / 2));
      scene.frame({ min: moved(min, pad, -1), max: moved(max, pad, 1) });
    },
    reset: () => reset(),
    lookAlong: (axis) => {
      if (flatAxis !== null) return;
      // "Up" stays the same axis, so the view along that one is reached by rising to the pole.
      const side = { ...poseAlong(axis === up.value ? (axis === 1 ? 2 : 1) : axis), up: scene.view.pose.up };
      scene.frame(everything(), axis === up.value ? orbit(side, 0, Math.PI / 2) : side);
    },
  };
}
