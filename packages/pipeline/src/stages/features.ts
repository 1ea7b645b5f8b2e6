import { type Feature, FEATURES, type FeaturesLayer, LINES } from '@flowatlas/atlas';
import { type Bounds, boundsOf, diagonalOf, perAxis, type Vec3 } from '@flowatlas/core';
import { findFeatures, PassingLines } from '@flowatlas/features';
import type { Stage } from '../stage.ts';
import { needsField } from './no-field.ts';

/** How many features an atlas lists. `flowatlas features` prints them all. */
const MOST_LISTED = 150;
const LINES_PER_FEATURE = 20;
/** The least and the most distance at which a line reveals a feature, in domain diagonals. */
const REACH = [0.02, 0.06];
/** A core is compared with the lines at this many of its points. */
const CORE_SAMPLES = 12;

export const stage: Stage<FeaturesLayer> = {
  layer: FEATURES,
  label: 'Finding critical points and vortex cores',
  needs: [LINES],
  whyNot: needsField,
  async run({ input, voxels, read, note, signal, onProgress }) {
    const field = input.field!;
    const diagonal = diagonalOf(field.bounds);
    const { criticalPoints, vortexCores, zeroSets } = findFeatures(field, { voxels: voxels(), signal, onProgress });
    const around = (points: Vec3[], margin: number): Bounds => {
      const { min, max } = boundsOf(points.flat());
      return {
        min: perAxis((axis) => Math.max(field.bounds.min[axis], min[axis] - margin)),
        max: perAxis((axis) => Math.min(field.bounds.max[axis], max[axis] + margin)),
      };
    };
    const [least, most] = REACH.map((share) => share * diagonal);
    type Candidate = Omit<Feature, 'lines'> & { course?: Vec3[]; reach: number };
    const candidates: Candidate[] = [
      ...vortexCores.map(({ points, swirl, strength }): Candidate => {
        const position = points[points.length >> 1];
        return {
          type: 'vortex core',
          position,
          bounds: around(points, most),
          strength,
          swirl,
          course: points,
          reach: most,
        };
      }),
      ...criticalPoints.map(({ radius, ...point }): Candidate => {
        const reach = Math.min(most, Math.max(least, radius));
        return { ...point, bounds: around([point.position], 1.5 * Math.max(radius, 2 * least)), reach };
      }),
      ...zeroSets.map(({ shape, position, bounds }): Candidate => {
        return {
          type: `${shape} of zeros`,
          position,
          bounds: around([bounds.min, bounds.max], most),
          strength: 0,
          reach: most,
        };
      }),
    ];
    const passing = new PassingLines(await read(LINES));
    const corePoints: Vec3[] = [];
    const listed = candidates.sort((a, b) => b.strength - a.strength).slice(0, MOST_LISTED);
    const features = listed.map(({ course, reach, ...feature }): Feature => {
      const samples = course?.filter((_, i) => i % Math.ceil(course.length / CORE_SAMPLES) === 0) ?? [feature.position];
      const lines = passing.revealing(samples, reach, LINES_PER_FEATURE);
      return { ...feature, lines, points: course && [corePoints.length, corePoints.push(...course)] };
    });
    if (features.length === 0) note('The field has no critical points or vortex cores.');
    else if (input.unsteady) note('Features are those of the first time step. Choose another with --time.');
    return { features, corePoints: Float64Array.from(corePoints.flat()), found: candidates.length };
  },
};
