/** A node in the plane: a square for a region, a disc for a cluster. */
export interface Shape {
  x: number;
  y: number;
  /** The disc's radius, or half the square's side. */
  size: number;
  isSquare: boolean;
}

/** How far apart two shapes' centres must be, in their present direction, for `margin` to lie between them. */
export function contactDistance(a: Shape, b: Shape, margin: number): number {
  // Together they sweep a square with rounded corners.
  const half = (a.isSquare ? a.size : 0) + (b.isSquare ? b.size : 0);
  const radius = a.size + b.size - half + margin;
  const [dx, dy] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y)];
  const length = Math.sqrt(dx * dx + dy * dy);
  if (length === 0 || half === 0) return half + radius;
  const major = Math.max(dx, dy) / length;
  const minor = Math.min(dx, dy) / length;
  if (((half + radius) / major) * minor <= half) return (half + radius) / major;
  return half * (major + minor) + Math.sqrt(Math.max(0, radius ** 2 - (half * (major - minor)) ** 2));
}

export function distanceBetween(a: Shape, b: Shape): number {
  return Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
}

/** Visits the pairs whose boxes come within `margin` of each other. */
export function forClosePairs<S extends Shape>(
  shapes: readonly S[],
  margin: number,
  visit: (a: S, b: S) => void,
): void {
  const sorted = shapes.toSorted((a, b) => a.x - a.size - (b.x - b.size));
  for (let i = 0; i < sorted.length; i++) {
    const a = sorted[i];
    for (let j = i + 1; j < sorted.length && sorted[j].x - sorted[j].size < a.x + a.size + margin; j++) {
      if (Math.abs(sorted[j].y - a.y) < a.size + sorted[j].size + margin) visit(a, sorted[j]);
    }
  }
}

/** The box round shapes, by its middle and half its sides. */
export function frameOf(shapes: readonly Shape[]): { x: number; y: number; halfWidth: number; halfHeight: number } {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y, size } of shapes) {
    left = Math.min(left, x - size);
    right = Math.max(right, x + size);
    bottom = Math.min(bottom, y - size);
    top = Math.max(top, y + size);
  }
  return {
    x: (left + right) / 2,
    y: (bottom + top) / 2,
    halfWidth: (right - left) / 2,
    halfHeight: (top - bottom) / 2,
  };
}

export function scalePositions(shapes: readonly Shape[], factor: number): void {
  for (const shape of shapes) {
    shape.x *= factor;
    shape.y *= factor;
  }
}

/** The least factor, from 1 up, by which positions must be scaled for `margin` to lie between all shapes. */
export function clearingScale(shapes: readonly Shape[], margin: number): number {
  let scale = 1;
  forClosePairs(shapes, margin, (a, b) => {
    scale = Math.max(scale, contactDistance(a, b, margin) / distanceBetween(a, b));
  });
  return scale;
}
