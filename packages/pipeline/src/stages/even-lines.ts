import { EVEN_LINES, type EvenLines } from '@flowatlas/atlas';
import { latticeOver, sampleLattice, subtask, voxelCountOf, voxelsToField } from '@flowatlas/core';
import { ErrorGauge, linesAtLevel, placeStreamlines, separationForCells } from '@flowatlas/seeding';
import type { Stage } from '../stage.ts';
import { needsField } from './no-field.ts';

/** `cells` sets the finest separation: the flow holds so many squares or cubes of that size. */
const PLANS = {
  flat: { cells: 75 ** 2, levels: 7, levelRatio: 1.3, minLength: 3, voxels: 200 ** 2 },
  solid: { cells: 14 ** 3, levels: 6, levelRatio: 1.27, minLength: 4, voxels: 32 ** 3 },
};
/** The mean error is taken at no more grid points than this. */
const MOST_POINTS = 30_000;
/** Lines in noise have many more points than this, and the error map, unlike the mean, can do without them. */
const MOST_MAP_SAMPLES = 30_000;
/** At the paper's tenth of a separation, a slow spiral is drawn as a blot. */
const SELF_SEPARATION = 0.5;

export const stage: Stage<EvenLines> = {
  layer: EVEN_LINES,
  label: 'Placing even lines',
  needs: [],
  whyNot: (input) => needsField(input) ?? (input.field!.topSpeed > 0 ? undefined : 'The first time step has no flow.'),
  async run(context) {
    const { input, options, note } = context;
    const field = input.field!;
    const { cells, voxels, ...passes } = PLANS[field.flatAxis === null ? 'solid' : 'flat'];
    const { lines, levels } = placeStreamlines(field, {
      ...passes,
      separation: separationForCells(field, cells),
      selfSeparation: SELF_SEPARATION,
      seed: options.seed,
      ...subtask(context, 0, 0.4),
    });
    const lattice = latticeOver(field.bounds, voxels);
    const onGrid = new ErrorGauge(field, { maxPoints: MOST_POINTS, seed: options.seed });
    const onLattice = new ErrorGauge(voxelsToField(sampleLattice(field, lattice)), { maxSamples: MOST_MAP_SAMPLES });
    const measured = levels.map((level, i) => {
      const shown = linesAtLevel(lines, level);
      const task = subtask(context, 0.4 + (0.6 * i) / levels.length, 0.4 + (0.6 * (i + 1)) / levels.length);
      const map = onLattice.measure(shown, task);
      const errors = new Float32Array(voxelCountOf(lattice)).fill(NaN);
      map.points.forEach((voxel, at) => (errors[voxel] = map.errors[at]));
      return { ...level, meanError: onGrid.measure(shown).meanError, errors };
    });
    if (input.unsteady) note('The even lines are streamlines of the first time step. Choose another with --time.');
    // In a small patch of flow the coarsest levels may have no line.
    return { lines, levels: measured.filter(({ ranges }, i) => ranges.length > 0 || i === levels.length - 1), lattice };
  },
};
