import { type NeighbourGraph, subtask, type TaskOptions } from '@flowatlas/core';
import { measureBlock, measurePairs } from './blocks.ts';
import { guessNeighbours } from './guesses.ts';
import { isMean } from './measures.ts';
import type { Survey } from './survey.ts';

/** Guesses measured for each neighbour that is kept: few where a pair costs much, and more where it costs little. */
const GUESSES_PER_MEAN = 3;
const GUESSES_PER_OTHER = 8;
const FEWEST_KEPT = 12;
/** Times that the neighbours of neighbours are tried. */
const ROUNDS = 2;
/** With at most this many lines for each kept neighbour, measuring all pairs costs little more, and misses none. */
const ALL_PAIRS_RATIO = 32;

function createGraph(count: number, degree: number): NeighbourGraph {
  const distances = new Float32Array(count * degree).fill(Infinity);
  return { count, degree, ids: new Uint32Array(count * degree), distances };
}

/** Puts `other` among a line's neighbours if it is near enough. Of two as near, the lower id comes first. */
function offer({ degree, ids, distances }: NeighbourGraph, line: number, other: number, distance: number): void {
  const first = line * degree;
  let at = first + degree;
  while (at > first && (distance < distances[at - 1] || (distance === distances[at - 1] && other < ids[at - 1]))) at--;
  if (at === first + degree) return;
  ids.copyWithin(at + 1, at, first + degree - 1)[at] = other;
  distances.copyWithin(at + 1, at, first + degree - 1)[at] = distance;
}

async function offerAllPairs(survey: Survey, graph: NeighbourGraph, task: TaskOptions): Promise<void> {
  const { count } = graph;
  const all = new Uint32Array(count).map((_, id) => id);
  const height = Math.ceil(2 ** 24 / count);
  for (let first = 0; first < count; first += height) {
    const rows = height >= count ? all : all.subarray(first, first + height);
    const block = new Float32Array(rows.length * count);
    await measureBlock(survey, rows, all, block, subtask(task, first / count, (first + rows.length) / count));
    rows.forEach((line, row) => {
      for (let other = 0; other < count; other++) {
        if (other !== line) offer(graph, line, other, block[row * count + other]);
      }
    });
  }
}

/** The lines that are neighbours of a line's neighbours, those most often so first. `votes` is all zero before and after. */
function neighboursOfNeighbours({ degree, ids }: NeighbourGraph, line: number, votes: Uint32Array): number[] {
  const found: number[] = [];
  for (const neighbour of ids.subarray(line * degree, (line + 1) * degree)) {
    for (let at = neighbour * degree; at < (neighbour + 1) * degree; at++)
      if (votes[ids[at]]++ === 0) found.push(ids[at]);
  }
  found.sort((a, b) => votes[b] - votes[a]);
  for (const other of found) votes[other] = 0;
  return found;
}

/** Measures guesses, and then neighbours of neighbours: a fixed number of pairs for each line. */
async function offerLikelyPairs(survey: Survey, graph: NeighbourGraph, task: TaskOptions): Promise<void> {
  const { count, degree } = graph;
  const size = degree * (isMean(survey.measure) ? GUESSES_PER_MEAN : GUESSES_PER_OTHER);
  const measured = Array.from({ length: count }, (_, line) => [line]);
  const measure = async (
    most: number,
    propose: (line: number) => Iterable<number>,
    part: TaskOptions,
  ): Promise<void> => {
    const pairs = new Uint32Array(2 * count * most);
    const lastSeenBy = new Int32Array(count).fill(-1);
    let end = 0;
    for (let line = 0; line < count; line++) {
      const limit = end + 2 * most;
      for (const other of measured[line]) lastSeenBy[other] = line;
      for (const other of propose(line)) {
        if (end === limit) break;
        if (lastSeenBy[other] === line) continue;
        measured[line].push(other);
        measured[other].push(line);
        pairs[end++] = line;
        pairs[end++] = other;
      }
    }
    (await measurePairs(survey, pairs.subarray(0, end), part)).forEach((distance, pair) => {
      offer(graph, pairs[2 * pair], pairs[2 * pair + 1], distance);
      offer(graph, pairs[2 * pair + 1], pairs[2 * pair], distance);
    });
  };
  const guesses = await guessNeighbours(survey, size, subtask(task, 0, 0.2));
  await measure(size, (line) => guesses.subarray(line * size, (line + 1) * size), subtask(task, 0.2, 0.6));
  const votes = new Uint32Array(count);
  for (let round = 0; round < ROUNDS; round++) {
    const part = subtask(subtask(task, 0.6, 1), round / ROUNDS, (round + 1) / ROUNDS);
    await measure(Math.ceil(size / 4), (line) => neighboursOfNeighbours(graph, line, votes), part);
  }
}

export async function findNeighbours(survey: Survey, wanted: number, task: TaskOptions): Promise<NeighbourGraph> {
  const { count } = survey;
  const degree = Math.max(0, Math.min(wanted, count - 1));
  if (degree === 0) return createGraph(count, 0);
  // A longer list than asked for gives the search more paths to the nearest lines.
  const kept = Math.min(count - 1, Math.max(degree, FEWEST_KEPT));
  const graph = createGraph(count, kept);
  await (count <= ALL_PAIRS_RATIO * kept ? offerAllPairs : offerLikelyPairs)(survey, graph, task);
  const isWanted = (_: number, at: number): boolean => at % kept < degree;
  return { count, degree, ids: graph.ids.filter(isWanted), distances: graph.distances.filter(isWanted) };
}
