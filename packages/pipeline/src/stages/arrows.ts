import { ARROWS } from '@flowatlas/atlas';
import { type ArrowMap, mapArrows } from '@flowatlas/clustering';
import type { Stage } from '../stage.ts';
import { needsField } from './no-field.ts';

const MOST_ARROWS = 1000;
/** Keeps the stage to a second or two. */
const MOST_CELLS = 200_000;

export const stage: Stage<ArrowMap> = {
  layer: ARROWS,
  label: 'Simplifying to arrows',
  needs: [],
  whyNot: needsField,
  async run({ input, options, note, signal, onProgress }) {
    const field = input.field!;
    const limits = { maxArrows: MOST_ARROWS, maxCells: MOST_CELLS };
    const map = mapArrows(field, { ...limits, seed: options.seed, signal, onProgress });
    if (map.cellCount !== field.grid.cellCount) {
      const [own, used] = [field.grid.cellCount, map.cellCount].map((count) => count.toLocaleString('en'));
      note(`The arrows come from a coarser grid: ${used} cells for the field's ${own}. "flowatlas simplify" uses all.`);
    }
    if (input.unsteady) note('The arrows show the first time step. Choose another with --time.');
    return map;
  },
};
