import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { CellType } from '@flowatlas/core';
import type { Bench } from '../bench.ts';
import { writeVtkXml } from '../vtk-files.ts';

const SIDE = 100;
const REPEATS = 3;

/** A box of `layers` × 100 × 100 hexahedra with a cell vector, which takes the longest way to a field. */
function writeBox(path: string, layers: number): void {
  const row = SIDE + 1;
  const [pointCount, cellCount] = [row * row * (layers + 1), SIDE * SIDE * layers];
  const points = new Float32Array(3 * pointCount).map(
    (_, at) => Math.floor(at / 3 / row ** (at % 3)) % (at % 3 < 2 ? row : Infinity),
  );
  const corners = [0, 1, row + 1, row].concat([0, 1, row + 1, row].map((corner) => corner + row * row));
  const connectivity = new Int32Array(8 * cellCount).map((_, at) => {
    const cell = at >> 3;
    return (
      (cell % SIDE) + row * ((Math.floor(cell / SIDE) % SIDE) + row * Math.floor(cell / SIDE ** 2)) + corners[at & 7]
    );
  });
  writeVtkXml(path, 'UnstructuredGrid', (array) =>
    [
      `<UnstructuredGrid><Piece NumberOfPoints="${pointCount}" NumberOfCells="${cellCount}">`,
      `<Points>${array('Points', 3, points)}</Points><Cells>`,
      array('connectivity', 1, connectivity),
      array(
        'offsets',
        1,
        new Int32Array(cellCount).map((_, cell) => 8 * (cell + 1)),
      ),
      array('types', 1, new Uint8Array(cellCount).fill(CellType.hexahedron)),
      `</Cells><CellData>${array('U', 3, new Float32Array(3 * cellCount).fill(1))}</CellData></Piece></UnstructuredGrid>`,
    ].join(''),
  );
}

/** The best of a few fresh processes, each of which opens the file and probes it once. */
function measure(path: string): { seconds: number; bytes: number } {
  const script = join(import.meta.dirname, '../read-once.ts');
  const runs = Array.from({ length: REPEATS }, () => {
    const answer = execFileSync(process.execPath, [...process.execArgv, script, path], { encoding: 'utf8' });
    return JSON.parse(answer) as { seconds: number; bytes: number };
  });
  return { seconds: Math.min(...runs.map((one) => one.seconds)), bytes: Math.min(...runs.map((one) => one.bytes)) };
}

/** How the time and memory of opening a mesh grow with its cells. */
export async function run(bench: Bench): Promise<void> {
  const layers = bench.quick ? 3 : 50;
  const [small, large] = [layers, 10 * layers].map((count) => {
    const path = join(bench.folder, `box${count}.vtu`);
    writeBox(path, count);
    return measure(path);
  });
  const cells = (10 * layers * SIDE ** 2).toLocaleString('en-US');
  const limit = { atMost: 12, isFullSizeLimit: true };
  bench.figure({ name: `time to open and index ${cells} cells`, value: large.seconds, unit: 's' });
  bench.figure({ name: 'memory for that', value: large.bytes / 1e6, unit: 'MB' });
  bench.figure({
    name: 'time, against a tenth of the cells',
    value: large.seconds / small.seconds,
    unit: '×',
    ...limit,
  });
  bench.figure({ name: 'memory, against a tenth of the cells', value: large.bytes / small.bytes, unit: '×', ...limit });
}
