import { InputError, type Vec3 } from '@flowatlas/core';

/** A copy of some line ids, all of which exist. */
export function checkedIds(ids: ArrayLike<number>, count: number): Uint32Array {
  return Uint32Array.from(ids, (id) => {
    if (Number.isInteger(id) && id >= 0 && id < count) return id;
    throw new InputError(`there is no line ${id} among these ${count}. Give ids from 0 to ${count - 1}.`);
  });
}

export function checkVolume(values: ArrayLike<number>, dims: Readonly<Vec3>): void {
  if (!dims.every((size) => Number.isInteger(size) && size > 0) || dims[0] * dims[1] * dims[2] !== values.length) {
    throw new InputError(`there are ${values.length} values for ${dims.join(' × ')} voxels. Give one for each voxel.`);
  }
}

export function checkWhole(name: string, value: number): void {
  if (!(Number.isInteger(value) && value >= 0)) {
    throw new InputError(`the ${name} is ${value}. Give a whole number from 0 up.`);
  }
}

/** Room for a block of distances, if there is that much. */
export function allocateBlock(height: number, width: number): Float32Array {
  try {
    return new Float32Array(height * width);
  } catch (cause) {
    const size = ((4 * height * width) / 2 ** 30).toFixed(1);
    throw new InputError(`${height} × ${width} distances need ${size} GB, which is too much here. Use fewer lines.`, {
      cause,
    });
  }
}
