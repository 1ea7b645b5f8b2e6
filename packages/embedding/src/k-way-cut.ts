import type { AffinityGraph } from './affinity.ts';

const MAX_ROUNDS = 25;
/** The rounds end once fewer than this share of the nodes change sides. */
const SETTLED = 0.004;

/**
 * Turns the first k Laplacian eigenvectors into k parts at once. A node's k entries are a direction; the nodes of one
 * part point the same way, and different parts at right angles. So k-means on the directions starts from the k nodes
 * that are most nearly orthogonal, which needs no random restarts. No part is empty.
 */
export function kWayCut(modes: readonly Float64Array[], volumes: Float64Array): Uint8Array {
  const k = modes.length;
  const count = volumes.length;
  const rows = new Float64Array(count * k);
  for (let j = 0; j < k; j++) for (let node = 0; node < count; node++) rows[node * k + j] = modes[j][node];
  const anchors = pivotRows(rows.slice(), k);
  for (let node = 0; node < count; node++) normalise(rows, node * k, k);

  const centres = new Float64Array(k * k);
  anchors.forEach((node, part) => centres.set(rows.subarray(node * k, node * k + k), part * k));
  let labels = new Uint8Array(count);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = nearestCentres(rows, centres, k);
    if (round === 0) anchors.forEach((node, part) => (next[node] = part));
    const sizes = new Uint32Array(k);
    let moved = 0;
    centres.fill(0);
    for (let node = 0; node < count; node++) {
      const part = next[node];
      sizes[part]++;
      if (part !== labels[node]) moved++;
      for (let j = 0; j < k; j++) centres[part * k + j] += volumes[node] * rows[node * k + j];
    }
    if (sizes.includes(0)) break;
    labels = next;
    if (round > 0 && moved <= SETTLED * count) break;
    for (let part = 0; part < k; part++) normalise(centres, part * k, k);
  }
  return labels;
}

/** Shi and Malik's cost of a cut: for each part, the share of its links' weight that leaves it, summed. */
export function cutCost({ offsets, targets, weights, volumes }: AffinityGraph, labels: Uint8Array, k: number): number {
  const leaving = new Float64Array(k);
  const total = new Float64Array(k);
  for (let node = 0; node < labels.length; node++) {
    const part = labels[node];
    total[part] += volumes[node];
    for (let link = offsets[node]; link < offsets[node + 1]; link++) {
      if (labels[targets[link]] !== part) leaving[part] += weights[link];
    }
  }
  return leaving.reduce((sum, weight, part) => sum + weight / total[part], 0);
}

/** The rows that Gram–Schmidt with pivoting takes: each is the longest once those before it are projected out. */
function pivotRows(rows: Float64Array, k: number): number[] {
  const pivots: number[] = [];
  const direction = new Float64Array(k);
  while (pivots.length < k) {
    let pivot = 0;
    for (let at = 0, longest = -1; at < rows.length; at += k) {
      let along = 0;
      let length = 0;
      for (let j = 0; j < k; j++) along += rows[at + j] * direction[j];
      for (let j = 0; j < k; j++) length += (rows[at + j] -= along * direction[j]) ** 2;
      if (length > longest) [longest, pivot] = [length, at];
    }
    direction.set(rows.subarray(pivot, pivot + k));
    normalise(direction, 0, k);
    pivots.push(pivot / k);
  }
  return pivots;
}

function nearestCentres(rows: Float64Array, centres: Float64Array, k: number): Uint8Array<ArrayBuffer> {
  const labels = new Uint8Array(rows.length / k);
  for (let node = 0; node < labels.length; node++) {
    // Two centres at a time share the loads. With an odd k, the last is taken twice.
    for (let part = 0, best = -Infinity; part < k; part += 2) {
      const other = Math.min(part + 1, k - 1);
      let first = 0;
      let second = 0;
      for (let at = node * k, a = part * k, b = other * k, end = at + k; at < end; at++) {
        first += rows[at] * centres[a++];
        second += rows[at] * centres[b++];
      }
      if (first <= best && second <= best) continue;
      best = Math.max(first, second);
      labels[node] = first >= second ? part : other;
    }
  }
  return labels;
}

function normalise(values: Float64Array, from: number, size: number): void {
  let square = 0;
  for (let i = from; i < from + size; i++) square += values[i] * values[i];
  const length = Math.sqrt(square) || 1;
  for (let i = from; i < from + size; i++) values[i] /= length;
}
