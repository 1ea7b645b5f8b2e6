// Input files for the cases that read or trace.
import { closeSync, openSync, writeFileSync } from 'node:fs';

type Values = Float32Array | Int32Array | Uint8Array;

/** Writes a VTK XML file with raw appended data. `body` describes it, and calls `array` for each array's tag. */
export function writeVtkXml(
  path: string,
  type: string,
  body: (array: (name: string, components: number, values: Values) => string) => string,
): void {
  const arrays: Values[] = [];
  const xml = body((name, components, values) => {
    const offset = arrays.reduce((sum, { byteLength }) => sum + 4 + byteLength, 0);
    const kind = values instanceof Float32Array ? 'Float32' : values instanceof Int32Array ? 'Int32' : 'UInt8';
    arrays.push(values);
    return `<DataArray type="${kind}" Name="${name}" NumberOfComponents="${components}" format="appended" offset="${offset}"/>`;
  });
  const file = openSync(path, 'w');
  writeFileSync(
    file,
    `<VTKFile type="${type}" version="1.0" byte_order="LittleEndian">${xml}<AppendedData encoding="raw">_`,
  );
  for (const values of arrays)
    for (const part of [Uint32Array.of(values.byteLength), values]) writeFileSync(file, part);
  writeFileSync(file, '</AppendedData></VTKFile>\n');
  closeSync(file);
}
