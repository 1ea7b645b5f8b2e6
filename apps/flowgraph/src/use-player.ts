import { type Atlas, LINES } from '@flowatlas/atlas';
import type { Vec3 } from '@flowatlas/core';
import type { FlowGraph } from '@flowatlas/graph';
import type { Session } from '@flowatlas/session';
import { useSessionState } from '@flowatlas/ui';
import { computed, type ComputedRef, onScopeDispose, type Ref, shallowRef, watch } from 'vue';
import { VIEWER } from './model/explorer.ts';
import { nodesNamed } from './model/graph-map.ts';
import { Traveller } from './model/travel.ts';

/** Milliseconds for a whole line, or for the whole time span. */
const DURATION = 9000;
/** How many of a cluster's lines travel beside its representative. */
const COMPANIONS = 16;

export interface Player {
  /** The last selected cluster, whose path is played; −1 if there is none. */
  cluster: ComputedRef<number>;
  isPlaying: Readonly<Ref<boolean>>;
  /** The time; in a steady flow, the share of the path. Null before the first play, and for "all times". */
  position: ComputedRef<number | null>;
  /** The representative's marker, which the other viewers draw too. */
  marker: ComputedRef<{ line: number; point: Vec3 } | undefined>;
  /** Where the other travelling lines are; undefined for one that has ended or not begun. */
  companions: ComputedRef<(Vec3 | undefined)[]>;
  toggle(): Promise<void>;
  seek(position: number | null): void;
}

/** Moves markers along the selected cluster's lines, and with pathlines moves the shared time. */
export function usePlayer(atlas: Atlas, graph: FlowGraph, session: Session): Player {
  const { timeRange } = graph.data.domain;
  const state = useSessionState(session);
  const cluster = computed(
    () => nodesNamed(graph, state.value.selection?.nodes).findLast((node) => graph.kindOf(node) === 'line') ?? -1,
  );
  const isPlaying = shallowRef(false);
  const share = shallowRef<number | null>(null);
  const position = computed(() => (timeRange ? state.value.time : share.value));
  const travellers = shallowRef<Traveller[]>([]);
  let request = 0;

  function pause(): void {
    cancelAnimationFrame(request);
    isPlaying.value = false;
  }

  function moveTo(value: number | null): void {
    if (timeRange) session.update({ time: value }, { undoable: false });
    else share.value = value;
  }

  /** The lines are read only now, since nothing else in this viewer needs them. */
  async function board(): Promise<void> {
    const node = cluster.value;
    if (node < 0 || travellers.value.length > 0) return;
    const lines = await atlas.read(LINES);
    const leader = graph.representativeOf(node);
    const others = graph.linesOf(node).filter((line) => line !== leader);
    const some = others.filter((_, i) => i % Math.ceil(others.length / COMPANIONS) === 0);
    if (node === cluster.value)
      travellers.value = [leader, ...some].map((line) => new Traveller(lines, line, !!timeRange));
  }

  async function toggle(): Promise<void> {
    if (isPlaying.value || (cluster.value < 0 && !timeRange)) return pause();
    isPlaying.value = true;
    await board().catch((error: unknown) => {
      pause();
      throw error;
    });
    if (!isPlaying.value) return;
    const [first, last] = (cluster.value >= 0 ? graph.timeSpanOf(cluster.value) : timeRange) ?? [0, 1];
    const from = position.value !== null && position.value >= first && position.value < last ? position.value : first;
    const start = performance.now();
    const step = (): void => {
      const next = Math.min(last, from + ((last - first) * (performance.now() - start)) / DURATION);
      moveTo(next);
      if (next < last) request = requestAnimationFrame(step);
      else pause();
    };
    cancelAnimationFrame(request);
    if (timeRange === undefined && state.value.graphPaths !== 'directed') session.update({ graphPaths: 'directed' });
    step();
  }

  function seek(value: number | null): void {
    pause();
    moveTo(value);
    void board();
  }

  watch(cluster, () => {
    pause();
    share.value = null;
    travellers.value = [];
  });

  const points = computed(() =>
    position.value === null ? [] : travellers.value.map((one) => one.pointAt(position.value!)),
  );
  const marker = computed(() => points.value[0] && { line: travellers.value[0].line, point: points.value[0] });
  watch(marker, (now) =>
    session.presence.setHover(now ? { lines: [now.line], point: now.point, source: VIEWER } : null),
  );
  onScopeDispose(() => {
    pause();
    if (marker.value) session.presence.setHover(null);
  });
  return { cluster, isPlaying, position, marker, companions: computed(() => points.value.slice(1)), toggle, seek };
}
