import { extname } from 'node:path';
import { InputError, type VectorField, wallsOf } from '@flowatlas/core';
import type { FlowInput } from '@flowatlas/io';
import type { FlatDomain } from '@flowatlas/ui/figure';

export function isSvg(path: string): boolean {
  return extname(path).toLowerCase() === '.svg';
}

/** What a figure needs of an input. Refuses a 3D field, so call it before the work. */
export function flatDomainOf({ field, units, walls }: FlowInput & { field: VectorField }, output: string): FlatDomain {
  const { bounds, flatAxis, sphere, grid } = field;
  if (flatAxis === null) {
    throw new InputError(`${output}: an SVG figure needs a 2D field, and this one is 3D. End the name in .vtp.`);
  }
  return { bounds, flatAxis, sphere, units, walls: walls?.segments.length ? walls : wallsOf(grid, field.vectors) };
}
