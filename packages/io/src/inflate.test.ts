import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { gunzip, inflate } from './inflate.ts';

const data = new Uint8Array(300_000).map((_, i) => (i * i) >> 7);

test('gzip of one member or several unpacks', () => {
  expect(Buffer.compare(gunzip(gzipSync(data)), data)).toBe(0);
  const members = Buffer.concat([gzipSync(data.subarray(0, 200_000)), gzipSync(data.subarray(200_000))]);
  expect(Buffer.compare(gunzip(members), data)).toBe(0);
});

test('output past the cap or the declared size is refused', () => {
  expect(() => gunzip(gzipSync(data), 1000)).toThrow(/more than the limit/);
  expect(() => inflate(deflateSync(data), 1000)).toThrow(/does not unpack to the 1000 bytes/);
  expect(() => inflate(deflateSync(data.subarray(0, 10)), 2 ** 31)).toThrow(/limit/);
});

test('a changed byte that keeps the length is caught by the checksum', () => {
  const [zlib, gzip] = [deflateSync(data, { level: 0 }), gzipSync(data, { level: 0 })];
  zlib[500] ^= 1;
  gzip[500] ^= 1;
  expect(() => inflate(zlib, data.length)).toThrow(/checksum/);
  expect(() => gunzip(gzip)).toThrow(/damaged/);
});
