// What the cases that run the built command share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from '@flowatlas/atlas';
import type { VectorField } from '@flowatlas/core';
import { PeerError } from './peer.ts';
import { writeVtkXml } from './vtk-files.ts';

export const BUILT_CLI = join(import.meta.dirname, '../../../apps/cli/dist/flowatlas.js');
const PEAK_MEMORY = new URL('peak-memory.js', import.meta.url);
const REPORT_MEMORY = `data:text/javascript,import{peakBytes}from'${PEAK_MEMORY}';process.on('exit',()=>console.log('peak',peakBytes()))`;

export interface CommandRun {
  seconds: number;
  /** The most resident memory of any one of its processes. */
  gigabytes: number;
}

/** Runs the built command from start to exit. */
export async function timeCommand(...args: (string | number)[]): Promise<CommandRun> {
  if (!existsSync(BUILT_CLI)) throw new PeerError('The command is not built. Run: npm run build');
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, BUILT_CLI, ...args.map(String), '--quiet'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  // `spawn` returns as the child starts Node. Until then it copies this process's page tables, which is our cost.
  const start = performance.now();
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`flowatlas ${args.join(' ')} ended with ${code}`);
  const peaks = [...output.matchAll(/^peak (\d+)$/gm)].map((match) => Number(match[1]));
  return { seconds: (performance.now() - start) / 1000, gigabytes: Math.max(...peaks) / 1e9 };
}

/** Writes a field on a uniform grid over the unit cube as a .vti file, and returns its path. */
export function writeCube(path: string, { grid, vectors }: VectorField): string {
  const size = grid.dims![0];
  const extent = `0 ${size - 1} `.repeat(3).trim();
  const spacing = `${1 / (size - 1)} `.repeat(3).trim();
  writeVtkXml(path, 'ImageData', (array) => {
    const data = `<PointData>${array('velocity', 3, vectors as Float32Array)}</PointData>`;
    return `<ImageData WholeExtent="${extent}" Origin="0 0 0" Spacing="${spacing}"><Piece Extent="${extent}">${data}</Piece></ImageData>`;
  });
  return path;
}

/** The seconds of each stage of a built atlas. */
export function stageTimesOf(folder: string): [string, number][] {
  const { layers } = JSON.parse(readFileSync(join(folder, 'atlas.json'), 'utf8')) as Manifest;
  return Object.entries(layers).map(([name, { seconds }]) => [name, seconds]);
}
