import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { flowatlas, startServing } from '@flowatlas/e2e/harness';
import { createSession, selectionOf, ServerLink, type Session } from '@flowatlas/session';
import { WebSocket } from 'ws';
import type { Bench } from '../bench.ts';

const CLIENTS = 50;
/** Milliseconds between changes, over all clients: each of them selects and hovers once a second. */
const INTERVAL = 20;
const SELECTED_LINES = 300;

/** Fifty clients in this process edit one session of `flowatlas serve`, on loopback. */
export async function run(bench: Bench): Promise<void> {
  const folder = join(bench.folder, 'atlas');
  await flowatlas('build', 'sample:plane', '--lines', '20', '--only', 'bundles', '-o', folder);
  const { id } = (await openAtlasAt(folder)).manifest;
  const server = await startServing(['serve', folder]);
  const sessions = Array.from({ length: CLIENTS }, () => createSession(id));
  try {
    const url = `${server.url.replace('http', 'ws')}sessions/default`;
    const links = sessions.map(({ document }) => new ServerLink(document, url, { WebSocket }));
    await Promise.all(links.map((link) => link.settled()));
    const delays = sessions.map(watchDelays);
    const changes = CLIENTS * (bench.quick ? 1 : 10);
    for (let change = 0; change < changes; change++) {
      edit(sessions[change % CLIENTS], change);
      await sleep(INTERVAL);
    }
    // A save is answered after everything that the server sent before it.
    const drain = async (): Promise<void> => {
      for (let round = 0; round < 2; round++) await Promise.all(links.map((link) => link.save()));
    };
    await drain();
    const sorted = Float64Array.from(delays.flat()).sort();

    // Then all at once, so that every change conflicts with every other.
    sessions.forEach((session, i) => {
      edit(session, changes + i);
      session.document.bookmarks.add(`Client ${i}`);
    });
    await drain();
    const contentOf = ({ state, document }: Session): string => JSON.stringify([state, document.bookmarks.list()]);
    const converged = sessions.filter(
      (session) =>
        contentOf(session) === contentOf(sessions[0]) && session.document.bookmarks.list().length === CLIENTS,
    );
    bench.figure({ name: `clients of ${CLIENTS} that converge`, value: converged.length, atLeast: CLIENTS });
    bench.figure({ name: 'changes delivered', value: sorted.length, atLeast: changes * (CLIENTS - 1) });
    bench.figure({ name: 'median delay', value: sorted[Math.floor(0.5 * sorted.length)], unit: 'ms' });
    bench.figure({ name: '95th-percentile delay', value: sorted[Math.floor(0.95 * sorted.length)], unit: 'ms' });
  } finally {
    for (const session of sessions) session.close();
    await server.stop();
  }
}

function edit({ document, presence }: Session, change: number): void {
  const lines = Array.from({ length: SELECTED_LINES }, (_, i) => change + 7 * i);
  // The time goes under a key of the sender's own, because a selection can lose to another before it is seen.
  document.write({
    selection: selectionOf(lines, { source: 'bench' }),
    [`sent-${document.ydoc.clientID}`]: performance.now(),
  });
  presence.setHover({ lines: [change], source: 'bench' });
}

/** Fills with the milliseconds from each change of another client to its arrival at this one. */
function watchDelays({ document }: Session): number[] {
  const delays: number[] = [];
  document.onChange((names, isLocal) => {
    for (const name of isLocal ? [] : names) {
      if (name.startsWith('sent-')) delays.push(performance.now() - (document.read(name) as number));
    }
  });
  return delays;
}
