import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openInput } from '@flowatlas/io';
import { nodeFiles } from '@flowatlas/io/node';
import { afterAll, expect, it, vi } from 'vitest';
import { removeScratch, runCli, scratchFolder, startCli } from './harness/index.ts';

afterAll(removeScratch);

const SIZE = 81;
const RISE = 0.01;
const seedOf = (line) => [41 + (line % 37), 40, 1 + (line % 7)];

/** A raw .vti of a slowly rising rotation about x = y = 40, and seeds in it. */
function helixFolder(seedCount, seedAt = seedOf) {
  const folder = scratchFolder();
  const vectors = new Float32Array(3 * SIZE ** 3);
  for (let i = 0; i < SIZE ** 3; i++) vectors.set([40 - (Math.floor(i / SIZE) % SIZE), (i % SIZE) - 40, RISE], 3 * i);
  const extent = `0 ${SIZE - 1} `.repeat(3);
  const head = `<VTKFile type="ImageData"><ImageData WholeExtent="${extent}"><Piece Extent="${extent}"><PointData>
    <DataArray type="Float32" Name="v" NumberOfComponents="3" format="appended" offset="0"/>
    </PointData></Piece></ImageData><AppendedData encoding="raw">_`;
  const parts = [head, Uint32Array.of(vectors.byteLength).buffer, vectors.buffer, '</AppendedData></VTKFile>'];
  writeFileSync(join(folder, 'f.vti'), Buffer.concat(parts.map((part) => Buffer.from(part))));
  writeFileSync(join(folder, 's.csv'), ['x,y,z', ...Array.from({ length: seedCount }, (_, i) => seedAt(i))].join('\n'));
  return folder;
}
const traceTo = (output) => `trace f.vti --seeds s.csv --step 0.1 --max-length 100 -o ${output}`.split(' ');

it('many fixed steps follow the helix, in seed order, the same on 1, 2 and 4 threads and in another format', async () => {
  const cwd = helixFolder(400);
  for (const threads of ['1', '2', '4']) await runCli([...traceTo(`${threads}.vtp`), '--threads', threads], { cwd });
  await runCli(traceTo('l.vtk'), { cwd });
  const [one, two, four] = [1, 2, 4].map((threads) => readFileSync(join(cwd, `${threads}.vtp`)));
  expect([one.equals(two), one.equals(four)]).toEqual([true, true]);
  const open = async (name) => (await openInput([join(cwd, name)], nodeFiles)).lines;
  const [{ positions, offsets, values }, legacy] = [await open('2.vtp'), await open('l.vtk')];
  expect(positions.every((value, i) => value === legacy.positions[i])).toBe(true);
  expect(offsets).toEqual(new Uint32Array(401).map((_, line) => 2001 * line));
  const errors = values.time.map((time, point) => {
    const [x, , z] = seedOf(Math.floor(point / 2001));
    const expected = [40 + (x - 40) * Math.cos(time), 40 + (x - 40) * Math.sin(time), z + RISE * time];
    return Math.hypot(...expected.map((value, axis) => value - positions[3 * point + axis]));
  });
  expect(errors.reduce((most, error) => Math.max(most, error))).toBeLessThan(0.005);
});

it('seeds that all lie outside are refused, and nothing is left', async () => {
  const cwd = helixFolder(400, (line) => [100 + line, 0, 0]);
  const { code, stderr } = await runCli(traceTo('l.vtp'), { cwd });
  expect([code, readdirSync(cwd).sort()]).toEqual([2, ['f.vti', 's.csv']]);
  expect(stderr).toContain('every seed lies outside');
});

it.skipIf(process.platform === 'win32')('Ctrl+C while lines are being written leaves no draft', async () => {
  const cwd = helixFolder(20_000);
  const child = startCli(traceTo('l.vtp'), { cwd });
  await vi.waitUntil(() => readdirSync(cwd).length === 3, { timeout: 20_000, interval: 10 });
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[1]).toBe('SIGINT');
  expect(readdirSync(cwd).sort()).toEqual(['f.vti', 's.csv']);
});
