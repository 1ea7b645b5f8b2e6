import { InputError } from '@flowatlas/core';
import type { Reader } from '../dataset.ts';
import { ensightReader } from '../ensight/index.ts';
import { tckReader } from '../lines/tck.ts';
import { trkReader } from '../lines/trk.ts';
import { plot3dReader } from '../plot3d/index.ts';
import { fileSeriesReader, pvdReader } from '../series/collections.ts';
import { insightReader, tableReader } from '../table/reader.ts';
import { tecplotReader } from '../tecplot/index.ts';
import { headOf, isText } from '../text/index.ts';
import { VTK_READERS } from '../vtk/index.ts';

/** The first that matches reads the file, so those with a sure mark come before those that go by looks. */
const READERS: readonly Reader[] = [
  pvdReader,
  fileSeriesReader,
  ...VTK_READERS,
  trkReader,
  tckReader,
  insightReader,
  ensightReader,
  tecplotReader,
  plot3dReader,
  tableReader,
];

/** What people bring that cannot be read, by how it starts, and what to do about it. */
const FOREIGN: readonly [RegExp, string][] = [
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, not the data. Run "git lfs pull".'],
  [/^\s*<(!doctype )?html/i, 'it is a web page, not data. Download the file itself.'],
  [/^GRIB/, 'it is GRIB. Convert it to NetCDF, as with "cdo -f nc copy".'],
  [/^MATLAB 5/, 'it is a MATLAB file of version 5 to 7. Save it with -v7.3, which is HDF5.'],
  [/^[^]{0,1000}\bFoamFile\b/, 'it is part of an OpenFOAM case. Run foamToVTK, and open the VTK folder.'],
];

export function readerFor(bytes: Uint8Array, name: string): Reader {
  const head = headOf(bytes);
  const foreign = FOREIGN.find(([start]) => start.test(head));
  if (foreign) throw new InputError(foreign[1]);
  if (bytes.length < 1024 && head.trim() === '') throw new InputError('the file is empty. Export or copy it again.');
  const reader = READERS.find((candidate) => candidate.matches(bytes, name));
  if (reader) return reader;
  const hint = isText(bytes) ? '' : ' If it is raw floats, give its size with --dims nx,ny,nz.';
  throw new InputError(
    `its format is unknown, or its start is damaged.${hint} Flowatlas reads VTK, NetCDF, HDF5, EnSight Gold, Tecplot ASCII, PLOT3D, NumPy, tables, .trk and .tck.`,
  );
}
