import type { Embedding } from '@flowatlas/embedding';
import { formatNumber } from '@flowatlas/ui';
import * as Plot from '@observablehq/plot';

const FRAME = { height: 112, marginTop: 8, marginRight: 8, marginBottom: 20, marginLeft: 30 };
const GRID = { stroke: 'var(--fa-border)', strokeOpacity: 1, ticks: 3 };
const AXIS = { label: null, tickSize: 0, tickPadding: 5 };

/** The eigenvalues as shares of the first. Those of the axes that are shown have the axes' colours. */
export function spectrumPlot({ eigenvalues }: Embedding, axisColors: readonly string[]): Plot.PlotOptions {
  const bars = eigenvalues.map((value, i) => ({ axis: i + 1, share: Math.max(0, value / eigenvalues[0] || 0) }));
  return {
    ...FRAME,
    x: { ...AXIS, type: 'band', ticks: [1, 2, 3, 8, 12, 16].filter((axis) => axis <= bars.length), padding: 0.25 },
    y: { ...AXIS, domain: [0, 1], ticks: 3 },
    color: { type: 'identity' },
    marks: [
      Plot.gridY(GRID),
      Plot.barY(bars, {
        x: 'axis',
        y: 'share',
        fill: (_, i) => axisColors[i] ?? 'var(--fa-context)',
        title: ({ axis, share }) => `Axis ${axis}: ${formatNumber(100 * share)} % of the first`,
      }),
    ],
  };
}

/** The cost of the cut for each number of segments, with the chosen number filled and the suggested one ruled. */
export function cutCostPlot({ cutCosts, suggestedCount }: Embedding, chosen: number): Plot.PlotOptions {
  const cuts = cutCosts.map((cost, i) => ({ k: i + 1, cost })).slice(1);
  const place = { x: 'k', y: 'cost' };
  const ticks = cuts.map(({ k }) => k).filter((k) => cuts.length < 10 || k === 2 || k % 5 === 0);
  return {
    ...FRAME,
    x: { ...AXIS, domain: [1.5, cutCosts.length + 0.5], ticks, tickFormat: 'd' },
    y: { ...AXIS, domain: [0, Math.max(0.01, ...cutCosts)], nice: 3, ticks: 3, insetBottom: 3 },
    marks: [
      Plot.gridY(GRID),
      Plot.ruleX([suggestedCount], { stroke: 'var(--fa-outline)', strokeDasharray: '2 3' }),
      Plot.line(cuts, { ...place, stroke: 'var(--fa-outline)', strokeWidth: 1.2 }),
      Plot.dot(cuts, { ...place, r: 2.3, fill: 'var(--fa-text-muted)' }),
      Plot.dot(cuts, {
        ...place,
        filter: ({ k }) => k === chosen,
        r: 5,
        fill: 'var(--fa-accent)',
        stroke: 'var(--fa-surface)',
      }),
      Plot.ruleX(cuts, {
        x: 'k',
        stroke: 'transparent',
        strokeWidth: 9,
        className: 'target',
        title: ({ k, cost }) => `${k} segments: cost ${formatNumber(cost)}`,
      }),
    ],
  };
}

/** Draws a plot as one picture for a screen reader. */
export function drawPlot(options: Plot.PlotOptions, width: number, label: string): ReturnType<typeof Plot.plot> {
  const plot = Plot.plot({ ...options, width, style: { font: 'inherit', fontSize: '10px', background: 'none' } });
  for (const group of plot.querySelectorAll('g[aria-label]')) group.removeAttribute('aria-label');
  plot.setAttribute('role', 'img');
  plot.setAttribute('aria-label', label);
  return plot;
}
