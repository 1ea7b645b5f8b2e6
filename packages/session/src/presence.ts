import type { Awareness } from 'y-protocols/awareness';
import * as is from './checks.ts';
import { Listeners, type Unsubscribe } from './listeners.ts';
import { type Camera, isCameras } from './view.ts';

const isHover = is.object({
  /** One line, or all the lines of the cluster or node under the pointer. */
  lines: is.list(is.integer()),
  source: is.text(),
  /** A point in the field's coordinates, such as a marker that travels along the line. */
  point: is.optional(is.triple(is.number())),
});

export const LONGEST_USER_NAME = 40;
const isState = is.object({ name: is.text(LONGEST_USER_NAME), hover: is.nullable(isHover), cameras: isCameras });

export type Hover = is.Checked<typeof isHover>;
type State = is.Checked<typeof isState>;

/** Another tab or person in the session. */
export interface Peer {
  id: number;
  /** Empty until they give one. */
  name: string;
}

/** What travels between people but is never stored or undone: names, hover and cameras. */
export class Presence {
  /** What this page points at, or else what a peer last pointed at. */
  hover: Hover | null = null;
  peers: readonly Peer[] = [];
  /** The peer whose cameras this page follows. */
  following: number | null = null;

  private readonly awareness: Awareness;
  private own: State = { name: '', hover: null, cameras: {} };
  /** The peers' states that passed the check, the latest to change last. */
  private readonly others = new Map<number, State>();
  private readonly hoverListeners = new Listeners<[Hover | null]>();
  private readonly peerListeners = new Listeners();
  private readonly cameraListeners = new Listeners<[viewer: string, camera: Camera]>();
  /** The cameras asked of viewers that are still loading. */
  private readonly wanted = new Map<string, Camera>();

  constructor(awareness: Awareness) {
    this.awareness = awareness;
    awareness.setLocalState(this.own);
    awareness.on('change', (change: Record<'added' | 'updated' | 'removed', number[]>) => {
      for (const id of [...change.added, ...change.updated, ...change.removed]) {
        if (id !== awareness.clientID) this.readPeer(id);
      }
      this.findHover();
    });
  }

  get name(): string {
    return this.own.name;
  }

  /** Each viewer's camera. One that is open only in another window is taken from there. */
  get cameras(): Record<string, Camera> {
    return Object.assign({}, ...[...this.others.values()].map((state) => state.cameras), this.own.cameras);
  }

  setName(name: string): void {
    this.publish({ name: name.trim().slice(0, LONGEST_USER_NAME) });
  }

  setHover(hover: Hover | null): void {
    if (!isSame(hover, this.own.hover)) this.publish({ hover: hover && { ...hover, lines: [...hover.lines] } });
  }

  /** Reports where a viewer's camera is, for followers, bookmarks and links. */
  setCamera(viewer: string, camera: Camera): void {
    if (!camera.every(Number.isFinite) || isSame(camera, this.own.cameras[viewer])) return;
    this.publish({ cameras: { ...this.own.cameras, [viewer]: [...camera] } });
  }

  /** Moves this page's viewers. */
  showCameras(cameras: Readonly<Record<string, Camera>>): void {
    for (const [viewer, camera] of Object.entries(cameras)) {
      if (isSame(camera, this.own.cameras[viewer])) continue;
      this.setCamera(viewer, camera);
      this.wanted.set(viewer, camera);
      this.cameraListeners.emit(viewer, camera);
    }
  }

  follow(peer: number | null): void {
    const state = peer === null ? undefined : this.others.get(peer);
    this.following = state ? peer : null;
    if (state) this.showCameras(state.cameras);
    this.peerListeners.emit();
  }

  onHover(listener: (hover: Hover | null) => void): Unsubscribe {
    return this.hoverListeners.add(listener);
  }

  /** Called when someone joins, leaves or is renamed, and when `following` changes. */
  onPeers(listener: () => void): Unsubscribe {
    return this.peerListeners.add(listener);
  }

  /** Called when a followed peer, a bookmark or a link moves the viewer's camera; at once if one already has. */
  onCamera(viewer: string, listener: (camera: Camera) => void): Unsubscribe {
    const deliver = (camera: Camera): void => {
      this.wanted.delete(viewer);
      listener(camera);
      this.setCamera(viewer, camera);
    };
    const waiting = this.wanted.get(viewer);
    if (waiting) deliver(waiting);
    return this.cameraListeners.add((name, camera) => name === viewer && deliver(camera));
  }

  private publish(change: Partial<State>): void {
    this.own = { ...this.own, ...change };
    this.awareness.setLocalState(this.own);
  }

  private readPeer(id: number): void {
    const before = this.others.get(id);
    const received = this.awareness.getStates().get(id);
    const state = isState(received) ? received : undefined;
    this.others.delete(id);
    if (state) this.others.set(id, state);
    if (id === this.following) {
      if (!state) this.following = null;
      else if (!isSame(state.cameras, before?.cameras)) this.showCameras(state.cameras);
    }
    if (state?.name === before?.name) return;
    this.peers = [...this.others].map(([id, { name }]) => ({ id, name })).sort((a, b) => a.id - b.id);
    this.peerListeners.emit();
  }

  private findHover(): void {
    const hover = [...this.others.values(), this.own].findLast((state) => state.hover)?.hover ?? null;
    if (isSame(hover, this.hover)) return;
    this.hover = hover;
    this.hoverListeners.emit(hover);
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
