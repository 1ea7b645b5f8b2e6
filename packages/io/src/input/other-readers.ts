import type { Reader } from '../dataset.ts';
import { ensightReader } from '../ensight/index.ts';
import { tckReader } from '../lines/tck.ts';
import { trkReader } from '../lines/trk.ts';
import { plot3dReader } from '../plot3d/index.ts';
import { insightReader, tableReader } from '../table/reader.ts';
import { tecplotReader } from '../tecplot/index.ts';

/** The first that matches reads the file, so those with a sure mark come before those that go by looks. */
export const OTHER_READERS: readonly Reader[] = [
  trkReader,
  tckReader,
  insightReader,
  ensightReader,
  tecplotReader,
  plot3dReader,
  tableReader,
];
