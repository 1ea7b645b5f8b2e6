import type { Feature } from '@flowatlas/atlas';
import { type Bounds, boundsOf, diagonalOf, perAxis, type Vec3, type VectorField } from '@flowatlas/core';
import { type FeatureOptions, findFeatures } from '@flowatlas/features';

/** A feature before it is matched with lines. */
export interface ListedFeature extends Omit<Feature, 'lines' | 'points'> {
  /** A core's points. */
  course?: Vec3[];
  /** The points at which it is compared with lines. */
  samples: Vec3[];
  /** The distance within which a line reveals it. */
  reach: number;
}

/** `flowatlas features` prints them all. */
const MOST_LISTED = 150;
/** The least and the most distance at which a line reveals a feature, in domain diagonals. */
const REACH = [0.025, 0.06];
const CORE_SAMPLES = 12;

/** The strongest features of every kind in one ranking, and how many were found in all. */
export function listFeatures(field: VectorField, options: FeatureOptions): { listed: ListedFeature[]; found: number } {
  const { criticalPoints, vortexCores, zeroSets } = findFeatures(field, options);
  const [least, most] = REACH.map((share) => share * diagonalOf(field.bounds));
  const around = (points: Vec3[], margin: number): Bounds => {
    const { min, max } = boundsOf(points.flat());
    return {
      min: perAxis((axis) => Math.max(field.bounds.min[axis], min[axis] - margin)),
      max: perAxis((axis) => Math.min(field.bounds.max[axis], max[axis] + margin)),
    };
  };
  const all = [
    ...vortexCores.map(({ points: course, swirl, strength }): ListedFeature => {
      const samples = course.filter((_, i) => i % Math.ceil(course.length / CORE_SAMPLES) === 0);
      const position = course[course.length >> 1];
      return {
        type: 'vortex core',
        position,
        bounds: around(course, most),
        strength,
        swirl,
        course,
        samples,
        reach: most,
      };
    }),
    ...criticalPoints.map(({ radius, ...point }): ListedFeature => {
      const samples = [point.position];
      const bounds = around(samples, Math.max(Math.min(radius, 2 * most), 2 * least));
      return { ...point, bounds, samples, reach: Math.min(most, Math.max(least, radius)) };
    }),
    ...zeroSets.map(({ shape, position, bounds: { min, max } }): ListedFeature => {
      return {
        type: `${shape} of zeros`,
        position,
        bounds: around([min, max], most),
        strength: 0,
        samples: [position],
        reach: most,
      };
    }),
  ];
  return { listed: all.sort((a, b) => b.strength - a.strength).slice(0, MOST_LISTED), found: all.length };
}
