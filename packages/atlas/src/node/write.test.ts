import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeInParts } from './write.ts';

const root = mkdtempSync(join(tmpdir(), 'flowatlas-'));
afterAll(() => rmSync(root, { recursive: true }));

test('parts go to their places, in a folder that is made for them', async () => {
  const path = join(root, 'new/a.txt');
  await writeInParts(path, async (write) => {
    write(Buffer.from('flow'), 2);
    write(Buffer.from('a '), 0);
  });
  expect([readFileSync(path, 'utf8'), readdirSync(join(root, 'new'))]).toEqual(['a flow', ['a.txt']]);
});

test('a failure keeps the old file, and leaves no draft or listener', async () => {
  const folder = mkdtempSync(join(root, 'old'));
  const listeners = process.listenerCount('SIGINT');
  writeFileSync(join(folder, 'a.txt'), 'old');
  const attempt = writeInParts(join(folder, 'a.txt'), async (write) => {
    write(Buffer.from('new'), 0);
    throw new RangeError('stopped');
  });
  await expect(attempt).rejects.toThrow(RangeError);
  expect([readFileSync(join(folder, 'a.txt'), 'utf8'), readdirSync(folder)]).toEqual(['old', ['a.txt']]);
  expect(process.listenerCount('SIGINT')).toBe(listeners);
  await expect(writeInParts(folder, async () => {})).rejects.toThrow(/cannot be written: it is a folder/);
  expect(readdirSync(root).filter((name) => name.startsWith('.'))).toEqual([]);
});
