import { isJump, lineCountOf, type LineSet } from '@flowatlas/core';
import { gather } from '../blocks/block.ts';
import type { DataArray, NumberArray } from '../dataset.ts';

/** Values by name: plain, or with several components side by side. */
export type NamedArrays = Readonly<Record<string, NumberArray | { values: NumberArray; components?: number }>>;

export interface LineArrays {
  /** One tuple a line. */
  cellArrays?: NamedArrays;
  /** One tuple a point, beside the lines' own values. */
  pointArrays?: NamedArrays;
}

/** Lines as VTK's cells. `offsets` starts with 0. */
export interface Polylines {
  offsets: Int32Array;
  connectivity: Int32Array;
  pointArrays: DataArray[];
  cellArrays: DataArray[];
}

function listed(arrays: NamedArrays, association: DataArray['association'], count: number): DataArray[] {
  return Object.entries(arrays).map(([name, array]) => {
    const { values, components = 1 } = ArrayBuffer.isView(array) ? { values: array } : array;
    if (values.length !== components * count) {
      throw new RangeError(`array "${name}" has ${values.length} values for ${count} × ${components}`);
    }
    return { name, components, association, values };
  });
}

/** A line that jumps across the map becomes several cells. VTK has no line of one point, so that point is named twice. */
export function polylinesOf(lines: LineSet, { cellArrays = {}, pointArrays = {} }: LineArrays): Polylines {
  const pointCount = lines.positions.length / 3;
  const connectivity = new Int32Array(2 * pointCount);
  const offsets = [0];
  const sources: number[] = [];
  let filled = 0;
  for (let line = 0; line < lineCountOf(lines); line++) {
    const end = lines.offsets[line + 1];
    for (let point = lines.offsets[line]; point < end; point++) {
      connectivity[filled++] = point;
      if (point + 1 < end && !isJump(lines, point)) continue;
      if (filled - offsets[sources.length] === 1) connectivity[filled++] = point;
      offsets.push(filled);
      sources.push(line);
    }
  }
  return {
    offsets: Int32Array.from(offsets),
    connectivity: connectivity.subarray(0, filled),
    pointArrays: listed({ ...lines.values, ...pointArrays }, 'point', pointCount),
    cellArrays: listed(cellArrays, 'cell', lineCountOf(lines)).map((array) => gather(array, sources)),
  };
}

export function bytesOf(values: NumberArray): Uint8Array {
  return new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
}

/** VTK's XML name for an array's type, such as `Float32` or `UInt8`. */
export function typeNameOf(values: NumberArray): string {
  return values[Symbol.toStringTag].replace('Array', '').replace('Uint', 'UInt');
}
