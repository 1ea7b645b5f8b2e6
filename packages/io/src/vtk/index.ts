import type { Reader } from '../dataset.ts';
import { legacyReader } from './legacy.ts';
import { xmlReader } from './xml-file.ts';

export type { LineArrays, NamedArrays } from './polylines.ts';
export { writeLegacyVtk } from './write-legacy.ts';
export { writeVtp } from './write-vtp.ts';

export const VTK_READERS: readonly Reader[] = [legacyReader, xmlReader];
