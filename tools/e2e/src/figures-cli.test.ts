import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openInput } from '@flowatlas/io';
import { nodeFiles } from '@flowatlas/io/node';
import { afterAll, expect, it } from 'vitest';
import { flowatlas, removeScratch, runCli, scratchFolder } from './harness/index.ts';

afterAll(removeScratch);

const fileNamed = (name: string): string => join(scratchFolder(), name);
const rowsOf = (path: string): string[][] =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((row) => row.split(','));

it('places lines in levels, and measures their error', async () => {
  const [lines, errors] = [fileNamed('lines.vtp'), fileNamed('errors.csv')];
  await flowatlas('place', 'sample:plane', '--count', '40', '--levels', '2', '--denser-by', 'saliency', '-o', lines);
  expect(new Set((await openInput([lines], nodeFiles)).lines!.values.level)).toEqual(new Set([0, 1]));
  const report = JSON.parse(await flowatlas('error', 'sample:plane', lines, '--json', '-o', errors));
  expect(report).toMatchObject({ lines: 40, points: 181 * 121 });
  expect(report.meanError).toBeLessThan(0.2);
  const [header, ...rows] = rowsOf(errors);
  expect(header).toEqual(['x', 'y', 'z', 'error']);
  expect(rows.reduce((sum, row) => sum + Number(row[3]), 0) / rows.length).toBeCloseTo(report.meanError, 6);
});

it('writes arrows whose sizes add up to the domain', async () => {
  const output = fileNamed('arrows.csv');
  await flowatlas('simplify', 'sample:plane', '--arrows', '25', '-A', '0', '-B', '1', '-o', output);
  const [header, ...rows] = rowsOf(output);
  expect(header.join()).toBe('x,y,z,u,v,w,size');
  expect(rows).toHaveLength(25);
  expect(rows.reduce((sum, row) => sum + Number(row[6]), 0)).toBeCloseTo(1.5, 9);
});

it.each([
  ['place', '--count', 'polyline [^>]*stroke'],
  ['simplify', '--arrows', 'polygon [^>]*fill'],
])('%s draws a figure', async (command, flag, shape) => {
  const output = fileNamed('figure.svg');
  await flowatlas(command, 'sample:double-gyre', flag, '18', '-o', output);
  expect(readFileSync(output, 'utf8').match(new RegExp(`<${shape}="#14181f"`, 'g'))).toHaveLength(18);
});

it.each([
  ['place sample:plane --separation 1e-6', 'x.vtp', /from 0\.\d+ to 1\.8/],
  ['simplify sample:plane --arrows 21601', 'x.csv', /from 1 to 21600/],
  ['simplify sample:sheet --arrows 5', 'x.svg', /needs a 2D field/],
])('refuses %s', async (args, name, message) => {
  const output = fileNamed(name);
  const { code, stderr } = await runCli([...args.split(' '), '-o', output]);
  expect([code, existsSync(output)]).toEqual([2, false]);
  expect(stderr).toMatch(message);
});
