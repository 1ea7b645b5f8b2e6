import { spawnSync } from 'node:child_process';

/** A legacy VTK file of a vector named wind on 9 × 9 points, from 0 to 8. */
export function vtkText(formula) {
  const rows = Array.from({ length: 81 }, (_, i) => formula(i % 9, Math.floor(i / 9)).join(' '));
  const grid = 'DATASET STRUCTURED_POINTS\nDIMENSIONS 9 9 1\nORIGIN 0 0 0\nSPACING 1 1 1';
  return `# vtk DataFile Version 3.0\ntest\nASCII\n${grid}\nPOINT_DATA 81\nVECTORS wind float\n${rows.join('\n')}\n`;
}

export function readCsv(text) {
  const [names, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(names.map((name, i) => [name, Number(row[i])])));
}

/** Runs code in the system's own Python, which has Debian's packages. */
export function python(code, options = {}) {
  return spawnSync('sh', ['-c', 'command -p python3 -c "$0"', code], { encoding: 'utf8', ...options });
}
