import { mapArrows } from '@flowatlas/clustering';
import { voxelsToField } from '@flowatlas/core';
import type { ReclusterReply, ReclusterRequest } from './recluster.ts';

/** Keeps the wait to about a second. */
const MOST_CELLS = 140_000;

addEventListener('message', ({ data: { voxels, options } }: MessageEvent<ReclusterRequest>) => {
  let reply: ReclusterReply;
  try {
    reply = { map: mapArrows(voxelsToField(voxels), { ...options, maxCells: MOST_CELLS }) };
  } catch (error) {
    reply = { fault: error instanceof Error ? error.message : String(error) };
  }
  postMessage(reply);
});
