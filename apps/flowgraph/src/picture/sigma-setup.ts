import Graph from 'graphology';
import Sigma from 'sigma';
import {
  extremityArrow,
  type FragmentLayer,
  layerDashed,
  layerFill,
  pathCurved,
  pathLine,
  sdfCircle,
  sdfSquare,
} from 'sigma/rendering';
import type { Picture } from './picture.ts';

/** The room between a node and its second border, in the layout's units at the outermost level. */
const RING_GAP = 0.3;

const BORDER_GLSL = `
vec4 layer_border(vec4 v_borderColor, float v_borderWidth) {
  float inner = -v_borderWidth * context.pixelToUV;
  return vec4(v_borderColor.rgb, v_borderColor.a * smoothstep(inner - context.aaWidth, inner + context.aaWidth, context.sdf));
}`;

function layerBorder(): FragmentLayer {
  const { UNSIGNED_BYTE, FLOAT } = WebGL2RenderingContext;
  return {
    name: 'border',
    glsl: BORDER_GLSL,
    uniforms: [],
    attributes: [
      { name: 'borderColor', size: 4, type: UNSIGNED_BYTE, normalized: true, source: 'borderColor' },
      { name: 'borderWidth', size: 1, type: FLOAT, source: 'borderWidth' },
    ],
  };
}

/** Styles that are simply the attributes of the same names. */
function fromAttributes<Name extends string>(...names: Name[]): Record<Name, { attribute: string }> {
  return Object.fromEntries(names.map((name: string) => [name, { attribute: name }])) as Record<
    Name,
    { attribute: string }
  >;
}

export type Renderer = ReturnType<typeof construct>;

/** A renderer for what `graphOf` makes. Sizes are in the layout's units, so what does not overlap there never does. */
export function createRenderer(container: HTMLElement): Renderer {
  return construct(container);
}

function construct(container: HTMLElement) {
  return new Sigma(new Graph(), container, {
    primitives: {
      depthLayers: ['containers', 'edges', 'topEdges', 'rings', 'nodes'],
      nodes: {
        shapes: [sdfCircle(), sdfSquare({ cornerRadius: 0.12 })],
        variables: { borderColor: { type: 'color', default: '#000000' }, borderWidth: { type: 'number', default: 1 } },
        layers: [layerFill(), layerBorder()],
      },
      edges: {
        paths: [pathLine(), pathCurved({ segments: 12 })],
        extremities: [extremityArrow({ lengthRatio: 3.6, widthRatio: 3.4 })],
        variables: { gapColor: { type: 'color', default: '#00000000' }, curvature: { type: 'number', default: 0 } },
        layers: [
          layerDashed({
            dashSize: { value: 4, mode: 'relative' },
            gapSize: { value: 3, mode: 'relative' },
            gapColor: { attribute: 'gapColor' },
            solidExtremities: true,
          }),
        ],
      },
    },
    styles: {
      nodes: fromAttributes(
        'x',
        'y',
        'size',
        'shape',
        'color',
        'borderColor',
        'borderWidth',
        'opacity',
        'depth',
        'zIndex',
      ),
      edges: fromAttributes('size', 'color', 'gapColor', 'opacity', 'path', 'curvature', 'head', 'depth'),
    },
    settings: {
      itemSizesReference: 'positions',
      zoomToSizeRatioFunction: (ratio) => ratio,
      stagePadding: 0,
      minEdgeThickness: 0.9,
      minCameraRatio: 0.02,
      maxCameraRatio: 3,
      renderLabels: false,
      enableCameraRotation: false,
      allowInvalidContainer: true,
    },
  });
}

/** A picture as the graph that the renderer draws. */
export function graphOf({ nodes, edges }: Picture): Graph {
  const graph = new Graph({ multi: true });
  for (const [node, { x, y, size, isSquare, isOpen, color, border, borderWidth, opacity, ring, within }] of nodes) {
    const common = { x, y, shape: isSquare ? 'square' : 'circle', opacity, zIndex: within.length };
    const depth = isOpen ? 'containers' : 'nodes';
    graph.addNode(node, { ...common, size, color, borderColor: border, borderWidth, depth });
    if (!ring) continue;
    const look = { color: `${ring}00`, borderColor: ring, borderWidth: 1.2, depth: 'rings' };
    graph.addNode(`ring ${node}`, { ...common, ...look, size: size + RING_GAP * 0.75 ** within.length });
  }
  edges.forEach(({ role, source, target, color, width, opacity, hasArrow, bend = 0, isRaised }, key) => {
    graph.addEdgeWithKey(key, source, target, {
      ...{ size: width, color, opacity, curvature: bend },
      gapColor: role === 'LR' ? `${color}00` : color,
      path: bend === 0 ? 'straight' : 'curved',
      head: hasArrow ? 'arrow' : 'none',
      depth: isRaised ? 'topEdges' : 'edges',
    });
  });
  return graph;
}
