import { type Atlas, BUNDLES, LINES } from '@flowatlas/atlas';
import { bundleOf, cutTree } from '@flowatlas/clustering';
import { lineCountOf } from '@flowatlas/core';
import { categoryColor, clusterColors, rgbAt, toHex } from '@flowatlas/ui/palette';
import { drawLines } from '../report/picture.ts';

const SHOWN_LINES = 140;

/** A small SVG picture of an atlas's opening clusters. */
export async function thumbnailOf(atlas: Atlas): Promise<string> {
  const lines = await atlas.read(LINES);
  const bundles = await atlas.find(BUNDLES);
  const share = Math.min(1, SHOWN_LINES / lineCountOf(lines));
  const colors = new Map<number, string>();
  if (bundles) {
    const table = clusterColors(bundles.tree, 'light');
    for (const node of cutTree(bundles.tree, bundles.openingCount)) {
      for (const line of bundleOf(bundles, node, { share })) colors.set(line, toHex(rgbAt(table, node)));
    }
  } else {
    for (let line = 0; line < lineCountOf(lines); line += 1 / share)
      colors.set(Math.floor(line), toHex(categoryColor(0, 'light')));
  }
  return drawLines(lines, colors, atlas.manifest.source);
}
