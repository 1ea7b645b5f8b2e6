import { InputError } from '@flowatlas/core';
import type { RangedFile } from '../dataset.ts';
import { crc32, inflate, viewOf } from '../inflate.ts';
import { rangesOf, wholeOf } from '../input/ranged-file.ts';
import { checkBytes, checkCount, COPY_AGAIN, LIMITS } from '../limits.ts';
import { decodeText } from '../text/index.ts';
import { isNumberType, plainReader, sizeOf, stridesOf, type Variable, widthOf } from './store.ts';

const LONGEST_HEADER = 1 << 12;

/** The array of a .npy file; undefined if it holds something other than plain numbers. */
export function npyVariable(name: string, file: RangedFile): Variable | undefined {
  const { size } = file;
  const head = file.read(0, LONGEST_HEADER);
  checkBytes(12, head.length, 'the header');
  const offset = head[6] === 1 ? 10 + viewOf(head).getUint16(8, true) : 12 + viewOf(head).getUint32(8, true);
  checkBytes(offset, size, 'the header');
  const header = decodeText(head.subarray(10, offset));
  const sizes = /'shape':\s*\(([\d,\sL]*)\)/.exec(header)?.[1];
  if (sizes === undefined) throw new InputError('the .npy header is damaged. Save the array again.');
  const [, order, type = ''] = /'descr':\s*'([<>|=])(\w+)'/.exec(header) ?? [];
  if (!isNumberType(type)) return undefined;
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  checkBytes(offset + sizeOf(shape) * widthOf(type), size, `an array of shape (${shape.join(', ')})`);
  const isFortran = /'fortran_order':\s*True/.test(header);
  const strides = isFortran ? stridesOf(shape.toReversed(), widthOf(type)).reverse() : stridesOf(shape, widthOf(type));
  const read: Variable['read'] = (start, count) => {
    // Column by column, neighbours in the result lie far apart in the file.
    const source = isFortran ? rangesOf(wholeOf(file)) : file;
    return plainReader(source, { offset, strides, type, isBigEndian: order === '>' })(start, count);
  };
  return { name, shape, attributes: new Map(), read };
}

interface ZipEntry {
  name: string;
  size: number;
  /** The checked content. */
  unpack(): Uint8Array;
}

const damagedZip = (): InputError => new InputError(`the archive is cut short or damaged. ${COPY_AGAIN}`);

/** The entries of a zip archive, from the directory at its end. NumPy writes 64-bit sizes for large arrays. */
function zipEntries(file: RangedFile): ZipEntry[] {
  const part = (offset: number, length: number): Uint8Array => {
    if (!(offset >= 0 && offset + length <= file.size && length < 2 ** 32)) throw damagedZip();
    return file.read(offset, length);
  };
  const long = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));
  const tail = viewOf(file.read(Math.max(0, file.size - 66_000), 66_000));
  let end = tail.byteLength - 22;
  while (end >= 0 && tail.getUint32(end, true) !== 0x06054b50) end--;
  if (end < 0) throw damagedZip();
  const wide = end >= 20 && tail.getUint32(end - 20, true) === 0x07064b50 && viewOf(part(long(tail, end - 12), 56));
  const count = wide ? long(wide, 32) : tail.getUint16(end + 10, true);
  let at = wide ? long(wide, 48) : tail.getUint32(end + 16, true);
  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    const record = viewOf(part(at, 46));
    if (record.getUint32(0, true) !== 0x02014b50) throw damagedZip();
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => record.getUint16(field, true));
    const extra = viewOf(part(at + 46 + nameLength, extraLength));
    let next = 4;
    const [size, packed, offset] = [24, 20, 42].map((field) => {
      const value = record.getUint32(field, true);
      return value === 2 ** 32 - 1 && next + 8 <= extraLength ? long(extra, (next += 8) - 8) : value;
    });
    const unpack = (): Uint8Array => {
      const local = viewOf(part(offset, 30));
      const data = part(offset + 30 + local.getUint16(26, true) + local.getUint16(28, true), packed);
      const bytes = record.getUint16(10, true) === 0 ? data : inflate(data, size, 'raw');
      if (crc32(bytes) !== record.getUint32(16, true)) throw damagedZip();
      return bytes;
    };
    entries.push({ name: decodeText(part(at + 46, nameLength)), size, unpack });
    at += 46 + nameLength + extraLength + commentLength;
  }
  return entries;
}

/** The arrays of a .npz file. Pickled objects are passed over, never run. */
export function npzVariables(file: RangedFile): Variable[] {
  const entries = zipEntries(file).filter(({ name }) => name.endsWith('.npy'));
  if (entries.length === 0) {
    throw new InputError(
      'it is a zip archive or a spreadsheet, not NumPy arrays. Unpack it, or save the sheet as CSV.',
    );
  }
  checkCount(
    entries.reduce((total, { size }) => total + size, 0),
    'unpacked bytes',
    LIMITS.bytes,
  );
  return entries.flatMap(({ name, unpack }) => npyVariable(name.slice(0, -4), rangesOf(unpack())) ?? []);
}
