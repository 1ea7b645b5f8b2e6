import type { Vec3 } from '../bounds.ts';
import type { Formula } from './formula.ts';

const { PI, cos, exp, sin, sqrt } = Math;

/** x and y of the tornado's core at height z. */
export function tornadoCore(z: number, time = 0): [number, number] {
  return [0.5 + 0.11 * sin(4.2 * z + 0.8 * time), 0.5 + 0.09 * cos(3.1 * z + 0.6 * time)];
}

/** A funnel that widens with height round a bent core: it draws in at the ground, rises, and spreads at the top. */
export const tornado: Formula = (x, y, z, time) => {
  const [coreX, coreY] = tornadoCore(z, time);
  const [aboveX, aboveY] = tornadoCore(z + 1e-6, time);
  const dx = x - coreX;
  const dy = y - coreY;
  const radius = 0.055 + 0.24 * z * z;
  const reach = (dx * dx + dy * dy) / (radius * radius);
  const spin = 0.7 / (radius * (1 + reach) ** 0.8);
  const rise = (0.07 + 0.17 * z ** 0.5) / (1 + reach / 14);
  // Following the funnel's widening and the core's bend keeps the core a streamline.
  const spread = (rise * 0.48 * z) / radius - 0.22 * exp(-z / 0.1);
  const leanX = (aboveX - coreX) / 1e-6;
  const leanY = (aboveY - coreY) / 1e-6;
  return [spread * dx - spin * dy + rise * leanX, spread * dy + spin * dx + rise * leanY, rise];
};

/** A zero of a field, with the Jacobian round it, row by row. */
export interface Singularity {
  at: Vec3;
  jacobian: [Vec3, Vec3, Vec3];
}

/** Blends linear fields by inverse distance, so each keeps its zero and its Jacobian there. */
function blend(points: Singularity[]): Formula {
  return (x, y, z) => {
    const sum: Vec3 = [0, 0, 0];
    let total = 0;
    for (const { at, jacobian } of points) {
      const dx = x - at[0];
      const dy = y - at[1];
      const dz = z - at[2];
      const weight = 1 / ((dx * dx + dy * dy + dz * dz) ** 2 + 1e-30);
      total += weight;
      jacobian.forEach((row, axis) => (sum[axis] += weight * (row[0] * dx + row[1] * dy + row[2] * dz)));
    }
    return [sum[0] / total, sum[1] / total, sum[2] / total];
  };
}

// prettier-ignore
export const FIVE_POINTS: Singularity[] = [
  { at: [0.27, 0.27, 0.31], jacobian: [[-0.25, -2, 0], [2, -0.25, 0], [0, 0, 0.5]] },
  { at: [0.75, 0.31, 0.71], jacobian: [[-0.6, 0, 0], [0, 0.3, -2], [0, 2, 0.3]] },
  { at: [0.73, 0.75, 0.27], jacobian: [[1, 0, 0], [0, -1, 0], [0, 0, 0.6]] },
  { at: [0.25, 0.73, 0.73], jacobian: [[-0.8, 0, 0], [0, -0.6, 0], [0, 0, 1]] },
  { at: [0.51, 0.51, 0.51], jacobian: [[0.8, 0, 0], [0, 0.7, 0], [0, 0, 0.6]] },
];

/** Two spiral saddles, two saddles and a source. The blend may add weak zeros between them. */
export const fivePoints = blend(FIVE_POINTS);

// prettier-ignore
export const PLANE_POINTS: Singularity[] = [
  { at: [0.31, 0.71, 0], jacobian: [[-0.22, -1.5, 0], [1.5, -0.22, 0], [0, 0, 0]] },
  { at: [1.17, 0.73, 0], jacobian: [[0.2, -1.5, 0], [1.5, 0.2, 0], [0, 0, 0]] },
  { at: [0.75, 0.67, 0], jacobian: [[0, -1.2, 0], [-1.2, 0, 0], [0, 0, 0]] },
  { at: [0.69, 0.25, 0], jacobian: [[-0.15, 1.5, 0], [-1.5, -0.15, 0], [0, 0, 0]] },
  { at: [0.23, 0.21, 0], jacobian: [[0.2, 1, 0], [1, -0.1, 0], [0, 0, 0]] },
  { at: [1.25, 0.23, 0], jacobian: [[-0.1, 1, 0], [1, 0.2, 0], [0, 0, 0]] },
];

/** Three spirals and three saddles in a plane. */
export const planePoints = blend(PLANE_POINTS);

/** Two swirls side by side that turn and climb in opposite senses. No flow crosses the plane x = 1 between them. */
export const twoSwirls: Formula = (x, y, z) => {
  const pinch = 0.09 * cos(2 * PI * z);
  const lift = 0.13 * sin(PI * x) * sin(PI * y);
  return [
    sin(PI * x) * cos(PI * y) + pinch * sin(2 * PI * x),
    -cos(PI * x) * sin(PI * y) + pinch * sin(2 * PI * y),
    lift + 0.03 * sin(PI * x),
  ];
};

/** The Arnold–Beltrami–Childress flow, with A = √3, B = √2 and C = 1 placed as Rössl and Theisel place them. */
export const abc: Formula = (x, y, z) => [
  sqrt(3) * sin(z) + sqrt(2) * cos(y),
  sqrt(2) * sin(x) + cos(z),
  sin(y) + sqrt(3) * cos(x),
];

/** Field (3) of Rössl and Theisel: every line runs from one corner of the unit cube to the opposite one. */
export const sheet: Formula = (x, y, z) => [x * (1 - x), y * (1 - y), z * (1 - z)];

/** Field (4) of Rössl and Theisel: a source at each corner, and a sink in the middle. */
export const octants: Formula = (x, y, z) => [x * (x * x - 1), y * (y * y - 1), z * (z * z - 1)];

/** Shadden, Lekien and Marsden's double gyre, with A = 0.1, ε = 0.25 and a period of 10. */
export const doubleGyre: Formula = (x, y, _z, time) => {
  const a = 0.25 * sin((PI * time) / 5);
  const f = a * x * x + (1 - 2 * a) * x;
  return [-0.1 * PI * sin(PI * f) * cos(PI * y), 0.1 * PI * cos(PI * f) * sin(PI * y) * (2 * a * x + 1 - 2 * a), 0];
};
