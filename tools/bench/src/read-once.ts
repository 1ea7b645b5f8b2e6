// read-once.ts <file>: prints the time and the memory that opening a field and probing its centre add to a process.
import { centerOf } from '@flowatlas/core';
import { openInput } from '@flowatlas/io';
import { nodeFiles } from '@flowatlas/io/node';
import { peakBytes } from './peak-memory.js';

const [start, before] = [performance.now(), process.memoryUsage().rss];
const field = (await openInput([process.argv[2]], nodeFiles)).field!;
if (!field.probe(centerOf(field.bounds))) throw new Error('the centre of the box was not found');
const seconds = (performance.now() - start) / 1e3;
console.log(JSON.stringify({ seconds, bytes: peakBytes() - before }));
