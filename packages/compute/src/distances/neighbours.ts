import { type NeighbourGraph, subtask, type TaskOptions } from '@flowatlas/core';
import { measureBlock, measurePairs } from './blocks.ts';
import { guessNeighbours } from './guesses.ts';
import type { Survey } from './survey.ts';

/** Guesses measured for each line: so many for each neighbour that is kept, within a floor. */
const GUESSES_PER_NEIGHBOUR = 2;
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

/** For each line, the unmeasured ones that are most often a neighbour of its neighbours, up to `most` of them. */
function proposeThroughNeighbours(
  graph: NeighbourGraph,
  measured: number[][],
  most: number,
): (line: number) => number[] {
  const { degree, ids } = graph;
  const votes = new Int32Array(graph.count);
  return (line) => {
    const found: number[] = [];
    for (const known of [line, ...measured[line]]) votes[known] = -1;
    for (const neighbour of ids.subarray(line * degree, (line + 1) * degree)) {
      for (let at = neighbour * degree; at < (neighbour + 1) * degree; at++) {
        if (votes[ids[at]] >= 0 && votes[ids[at]]++ === 0) found.push(ids[at]);
      }
    }
    const chosen = found.toSorted((a, b) => votes[b] - votes[a]).slice(0, most);
    for (const other of [line, ...measured[line], ...found]) votes[other] = 0;
    return chosen;
  };
}

/** Measures guesses, and then neighbours of neighbours, in time and memory that grow with the number of lines. */
async function offerLikelyPairs(survey: Survey, graph: NeighbourGraph, task: TaskOptions): Promise<void> {
  const size = GUESSES_PER_NEIGHBOUR * graph.degree;
  const guesses = await guessNeighbours(survey, size, subtask(task, 0, 0.2));
  const measured = Array.from({ length: graph.count }, (): number[] => []);
  const measure = async (propose: (line: number) => Iterable<number>, part: TaskOptions): Promise<void> => {
    const pairs: number[] = [];
    for (let line = 0; line < graph.count; line++) {
      for (const other of propose(line)) {
        if (measured[line].includes(other)) continue;
        measured[line].push(other);
        measured[other].push(line);
        pairs.push(line, other);
      }
    }
    (await measurePairs(survey, Uint32Array.from(pairs), part)).forEach((distance, pair) => {
      offer(graph, pairs[2 * pair], pairs[2 * pair + 1], distance);
      offer(graph, pairs[2 * pair + 1], pairs[2 * pair], distance);
    });
  };
  await measure((line) => guesses.subarray(line * size, (line + 1) * size), subtask(task, 0.2, 0.5));
  for (let round = 0; round < ROUNDS; round++) {
    const part = subtask(task, (1 + round / ROUNDS) / 2, (1 + (round + 1) / ROUNDS) / 2);
    await measure(proposeThroughNeighbours(graph, measured, graph.degree), part);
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
