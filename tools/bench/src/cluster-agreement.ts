import { BUNDLES } from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { cutTree, labelLines, normalizedInformationDistance } from '@flowatlas/clustering';

const LEVELS = [4, 8, 16, 32, 64];

/** The mean NID between two atlases' clusters of the same lines, over levels from 4 to 64 clusters. */
export async function meanClusterDistance(first: string, second: string): Promise<number> {
  const trees = await Promise.all(
    [first, second].map(async (path) => (await (await openAtlasAt(path)).read(BUNDLES)).tree),
  );
  const distances = LEVELS.map((count) => {
    const [a, b] = trees.map((tree) => labelLines(tree, cutTree(tree, count)));
    return normalizedInformationDistance(a, b);
  });
  return distances.reduce((a, b) => a + b) / distances.length;
}
