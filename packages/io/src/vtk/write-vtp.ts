import type { LineSet } from '@flowatlas/core';
import type { DataArray } from '../dataset.ts';
import { joinBytes } from '../text/index.ts';
import { bytesOf, type LineArrays, polylinesOf, typeNameOf } from './polylines.ts';
import { escapeXml } from './xml.ts';

/** The bytes of a .vtp file, with its arrays appended raw. The lines' values become point arrays. */
export function writeVtp(lines: LineSet, arrays: LineArrays = {}): Uint8Array<ArrayBuffer> {
  return joinBytes(vtpPieces(lines, arrays));
}

/** The same bytes in pieces, most of which are the lines' own memory. */
export function vtpPieces(lines: LineSet, arrays: LineArrays = {}): Uint8Array[] {
  const { offsets, connectivity, pointArrays, cellArrays } = polylinesOf(lines, arrays);
  const appended: Uint8Array[] = [];
  let offset = 0;
  const describe = ({ name, components, values }: Omit<DataArray, 'association'>): string => {
    const tag = `<DataArray type="${typeNameOf(values)}" Name="${escapeXml(name)}" NumberOfComponents="${components}" format="appended" offset="${offset}"/>`;
    appended.push(bytesOf(Uint32Array.of(values.byteLength, Math.floor(values.byteLength / 2 ** 32))), bytesOf(values));
    offset += 8 + values.byteLength;
    return `        ${tag}`;
  };
  const section = (tag: string, members: Omit<DataArray, 'association'>[]): string[] => [
    `      <${tag}>`,
    ...members.map(describe),
    `      </${tag}>`,
  ];
  const head = [
    '<?xml version="1.0"?>',
    '<VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt64">',
    '  <PolyData>',
    `    <Piece NumberOfPoints="${lines.positions.length / 3}" NumberOfVerts="0" NumberOfLines="${offsets.length - 1}" NumberOfStrips="0" NumberOfPolys="0">`,
    ...section('PointData', pointArrays),
    ...section('CellData', cellArrays),
    ...section('Points', [{ name: 'Points', components: 3, values: lines.positions }]),
    ...section('Lines', [
      { name: 'connectivity', components: 1, values: connectivity },
      { name: 'offsets', components: 1, values: offsets.subarray(1) },
    ]),
    '    </Piece>',
    '  </PolyData>',
    '  <AppendedData encoding="raw">',
    '   _',
  ];
  const encoder = new TextEncoder();
  return [encoder.encode(head.join('\n')), ...appended, encoder.encode('\n  </AppendedData>\n</VTKFile>\n')];
}
