import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLES, FEATURES } from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { cutTree, labelLines } from '@flowatlas/clustering';
import { findCriticalPoints } from '@flowatlas/features';
import { describe, expect, it } from 'vitest';
import { smoothField } from '../../bench/src/smooth-fields.ts';
import { python, vtkText } from './files.fixture.ts';
import {
  allDrawn,
  flowatlas,
  inViewer,
  scratchFolder,
  sessionState,
  smallAtlas,
  pickTargetsOf,
} from './harness/index.ts';
import { eventually, useRig } from './harness/use-rig.ts';
import { button, writeSite } from './workbench.fixture.ts';

const rig = useRig();
const corpus = process.env.FLOWATLAS_CORPUS;
const gap = (a, b) => Math.hypot(...b.map((value, axis) => value - a[axis]));
const STILL = { viewport: { width: 1366, height: 700 }, reducedMotion: 'reduce' };

it('a field without features says so', async () => {
  const path = join(scratchFolder(), 'f.vtk');
  writeFileSync(
    path,
    vtkText(() => [1, 2, 0]),
  );
  expect(await flowatlas('features', path)).toMatch(/no critical points/);
  expect(JSON.parse(await flowatlas('features', path, '--json')).criticalPoints).toEqual([]);
});

const VTK_TOPOLOGY = `
import json, sys, numpy as np, vtk
from vtk.util.numpy_support import numpy_to_vtk, vtk_to_numpy
given = json.load(sys.stdin)
image = vtk.vtkImageData()
image.SetDimensions(given["dims"]); image.SetSpacing([1 / (given["dims"][0] - 1)] * 3)
vectors = numpy_to_vtk(np.array(given["vectors"]).reshape(-1, 3)); vectors.SetName("v")
image.GetPointData().SetVectors(vectors)
topology = vtk.vtkVectorFieldTopology()
topology.SetInputData(image); topology.SetMaxNumSteps(1); topology.SetComputeSurfaces(False); topology.Update()
found = topology.GetOutput(0)
gradients = vtk_to_numpy(found.GetPointData().GetArray("gradient")).reshape(-1, 3, 3)
size = 3 if given["dims"][2] > 1 else 2
outward = [int((np.linalg.eigvals(g[:size, :size]).real > 0).sum()) for g in gradients]
print(json.dumps([{"position": found.GetPoint(i), "outward": outward[i]} for i in range(len(outward))]))`;

it.skipIf(python('import vtk').status !== 0)("critical points agree with VTK's vtkVectorFieldTopology", () => {
  let [theirCount, ourCount, matched, alike] = [0, 0, 0, 0];
  for (const [seed, dimension, size] of [
    [1, 2, 90],
    [2, 2, 90],
    [3, 2, 90],
    [4, 3, 32],
    [5, 3, 32],
    [6, 3, 32],
    [7, 2, 90],
    [8, 3, 32],
    [9, 3, 32],
  ]) {
    const field = smoothField(seed, dimension, size);
    const input = JSON.stringify({ dims: field.grid.dims, vectors: [...field.vectors] });
    const theirs = JSON.parse(python(VTK_TOPOLOGY, { input }).stdout);
    const ours = findCriticalPoints(field).criticalPoints;
    theirCount += theirs.length;
    ourCount += ours.length;
    for (const { position, outward } of theirs) {
      const twin = ours.find((point) => gap(point.position, position) < 1 / (size - 1));
      if (twin) matched++;
      if (twin?.eigenvalues.filter(([real]) => real > 0).length === outward) alike++;
    }
  }
  // VTK cuts cells into simplices, so a pair of zeros about to merge may exist for only one of us.
  expect(theirCount).toBeGreaterThan(30);
  expect(matched / Math.max(theirCount, ourCount)).toBeGreaterThan(0.95);
  expect(alike / matched).toBeGreaterThan(0.95);
});

describe.skipIf(!corpus)('real files', () => {
  const strongest = async (file, count) =>
    JSON.parse(await flowatlas('features', join(corpus, file), '--json')).criticalPoints.slice(0, count);

  it("the cylinder's two wake vortices come first, as mirror images", async () => {
    const [a, b] = await strongest('ensight/cylinder_Re35.case', 2);
    for (const { type } of [a, b]) expect(type).toMatch(/center|spiral/);
    expect(gap(a.position, [b.position[0], -b.position[1]])).toBeLessThan(0.05 * gap(a.position, b.position));
  });

  it('the recirculation behind the step comes first', async () => {
    const [{ type, position }] = await strongest('openfoam/pitzDaily/pitzDaily_282.vtm', 1);
    // The step is at x = 0 and 25.4 mm high, and the flow reattaches about seven heights behind it.
    expect(type).toMatch(/center|spiral/);
    expect(position[0] > 0.0254 && position[0] < 0.15 && position[1] < 0).toBe(true);
  });

  it('the PIV vortex stands far above the noise in its eye', async () => {
    const [vortex, next] = await strongest('piv/openpiv-vortex.txt', 2);
    expect(vortex.type).toMatch(/center|spiral/);
    expect(next.strength).toBeLessThan(0.3);
  });

  it('three brain bundles open as three clusters', async () => {
    const folder = join(scratchFolder(), 'a');
    await flowatlas(
      'build',
      ...['AF_L', 'CC_ForcepsMajor', 'CST_R'].map((name) => join(corpus, `tracts/${name}.trk`)),
      '-o',
      folder,
    );
    const { tree, openingCount } = await (await openAtlasAt(folder)).read(BUNDLES);
    const labels = labelLines(tree, cutTree(tree, openingCount));
    expect(openingCount).toBe(3);
    expect([0, 50, 100].map((first) => new Set(labels.subarray(first, first + 50)).size)).toEqual([1, 1, 1]);
  });
});

it('a click in the list frames a feature and selects its lines in all three viewers', async () => {
  const { features } = await (await openAtlasAt(await smallAtlas())).read(FEATURES);
  const id = features.findIndex(({ type }) => type === 'saddle');
  const lines = features[id].lines.toSorted((a, b) => a - b);
  const page = await rig.open((await rig.host({ '/': await writeSite() })).url, await rig.newContext(STILL));
  await allDrawn(page);
  const framing = () =>
    inViewer(
      page,
      'streamlines',
      (app, point) => {
        const { view } = app.context().scene;
        const [x, y] = view.toPixel(point);
        return { pixelSize: view.pixelSize, offCenter: Math.hypot(x - view.width / 2, y - view.height / 2) };
      },
      features[id].position,
    );
  const before = await framing();
  await page
    .getByRole('list', { name: /^Features/ })
    .getByRole('button')
    .nth(id)
    .click();
  expect(lines.length).toBeGreaterThan(0);
  for (const name of ['streamlines', 'manifold', 'flowgraph']) {
    const expected = name === 'flowgraph' ? expect.arrayContaining(lines) : lines;
    await eventually(() => inViewer(page, name, (viewer) => viewer.shownSelection())).toEqual(expected);
  }
  await eventually(async () => (await framing()).pixelSize).toBeLessThan(0.6 * before.pixelSize);
  expect((await framing()).offCenter).toBeLessThan(60);
});

it('a click finds similar lines, and two clicks trace a rake', async () => {
  const page = await rig.openViewer('streamlines', await smallAtlas(), STILL);
  await allDrawn(page, ['streamlines']);
  const [first, second] = await pickTargetsOf(page, 'streamlines');
  const selected = () => inViewer(page, 'streamlines', (viewer) => viewer.shownSelection().length);
  await page.getByRole('radio', { name: 'Similar' }).check();
  await page.mouse.click(first.x, first.y);
  await eventually(selected).toBe(20);
  await page.getByRole('slider', { name: /^Like line/ }).press('Home');
  await eventually(selected).toBeLessThan(5);

  await page.getByRole('radio', { name: 'Rake' }).check();
  const darkPixels = async () => {
    await page.locator('.scene[data-drawn=true]').waitFor();
    return inViewer(page, 'streamlines', async (app) => {
      const picture = await createImageBitmap(await app.context().scene.toPng(1));
      const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
      context.drawImage(picture, 0, 0);
      return context
        .getImageData(0, 0, picture.width, picture.height)
        .data.filter((value, i) => i % 4 === 2 && value < 60).length;
    });
  };
  const before = await darkPixels();
  for (const { x, y } of [first, second]) await page.mouse.click(x, y);
  expect((await sessionState(page, 'streamlines')).droppedSeeds).toHaveLength(1);
  await eventually(darkPixels).toBeGreaterThan(before + 1500);
  await button(page, 'Remove the seeds').click();
  await eventually(darkPixels).toBeLessThan(before + 300);
});
