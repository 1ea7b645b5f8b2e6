import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { ROOT } from './harness/index.ts';

const eslint = new ESLint({ cwd: ROOT });

it.each([
  ['packages/seeding', "export * from '@flowatlas/core';", 0],
  ['packages/seeding', "export * from '@flowatlas/clustering';", 1],
  ['packages/core', "export const io = import('@flowatlas/io/npy');", 1],
  ['packages/graph', "export * from '../../embedding/src/index.ts';", 1],
  ['packages/atlas', "export * from 'node:fs';", 1],
  ['packages/server', "export * from 'node:fs';", 0],
  ['apps/manifold', "export * from '@flowatlas/streamlines';", 1],
])('in %s, %s gives %i lint errors', async (folder, code, errors) => {
  const [result] = await eslint.lintText(code, { filePath: join(ROOT, folder, 'src/example.ts') });
  expect(result.errorCount).toBe(errors);
});
