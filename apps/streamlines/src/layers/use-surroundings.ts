import { WALLS } from '@flowatlas/atlas';
import { useLoaded } from '@flowatlas/ui';
import { INKS } from '@flowatlas/ui/colors';
import { axisNamesOf, ShapeLayer } from '@flowatlas/ui/scene';
import { computed, type Ref, watchEffect } from 'vue';
import type { Viewer } from '../viewer/viewer.ts';
import { wallShape } from './wall-shape.ts';

const WALL_OPACITY = { fill: 0.13, edge: 0.45, flatEdge: 0.9 };

/** The theme, axes and walls. The last two go while the clusters are out of place. */
export function useSurroundings(viewer: Viewer, isInPlace: Readonly<Ref<boolean>>): void {
  const { scene, atlas, theme } = viewer;
  const names = axisNamesOf(atlas.manifest.source);
  watchEffect(() => scene.setTheme(theme.value));
  watchEffect(() => scene.setAxisNames(viewer.key('showAxes').value && isInPlace.value ? names : undefined));

  const { value: walls, waiting } = useLoaded(() => atlas.find(WALLS));
  viewer.add('statuses', () => waiting.value?.detail);
  const edgeOpacity = viewer.isFlat ? WALL_OPACITY.flatEdge : WALL_OPACITY.edge;
  const style = { color: INKS.light.frame, fillOpacity: WALL_OPACITY.fill, edgeOpacity };
  // The scene takes the layer with it when it is disposed.
  const layer = computed(() => walls.value && new ShapeLayer(scene, wallShape(walls.value, scene.space.bounds), style));
  watchEffect(() => {
    if (!layer.value) return;
    layer.value.visible = viewer.key('showWalls').value && isInPlace.value;
    layer.value.setStyle({ color: INKS[theme.value].frame });
  });
}
