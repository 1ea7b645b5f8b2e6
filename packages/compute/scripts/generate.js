// @ts-check
// Writes src/generated: the compiled kernels as text in a module, so that no bundler or server has to find a file.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import asc from 'assemblyscript/asc';

const root = join(import.meta.dirname, '..');

/**
 * @param {string[]} flags
 * @returns {Promise<string>} The module in base64.
 */
async function compile(flags) {
  let binary = '';
  const { error } = await asc.main(
    ['assembly/index.ts', '--baseDir', root, '-o', 'kernels.wasm', '-O3', '--noAssert', '--runtime', 'stub']
      .concat(['--importMemory', '--noExportMemory', '--initialMemory', '1', '--maximumMemory', '65536'])
      .concat(['--disableWarning', '201', '--use', 'abort=', '--enable', 'simd', ...flags]),
    {
      stderr: process.stderr,
      // A decorator on a function is not TypeScript, so the source hides it from the linter and formatter in a comment.
      readFile: (name, folder) =>
        name.endsWith('.ts') ? readFileSync(resolve(folder, name), 'utf8').replaceAll('// @inline', '@inline') : null,
      writeFile: (_, contents) => void (binary = Buffer.from(contents).toString('base64')),
    },
  );
  if (error) throw error;
  return binary;
}

/**
 * @param {string} name
 * @param {string} text
 */
function write(name, text) {
  const path = join(root, 'src/generated', name);
  mkdirSync(join(path, '..'), { recursive: true });
  writeFileSync(`${path}.part`, `// Made by scripts/generate.js.\n${text}`);
  renameSync(`${path}.part`, path);
}

const plain = await compile([]);
const shared = await compile(['--enable', 'threads', '--sharedMemory']);
write('wasm.ts', `export const PLAIN_WASM: string = '${plain}';\nexport const SHARED_WASM: string = '${shared}';\n`);
