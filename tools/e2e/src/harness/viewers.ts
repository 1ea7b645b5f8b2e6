import type { Session, SessionState } from '@flowatlas/session';
import type { Page } from 'playwright-core';

export const VIEWERS = ['streamlines', 'flowgraph', 'manifold'] as const;
export type ViewerName = (typeof VIEWERS)[number];

/** What every viewer exposes, so that linking can be tested the same way in each. */
export interface LinkedViewer {
  /** The ids of the lines that the picture marks as selected, ascending, read from what is drawn. */
  shownSelection(): number[];
  /** Places in the window where a click selects something. Empty until the picture is drawn. */
  pickTargets(): { x: number; y: number }[];
}

type Element<Exposed> = HTMLElement & { opened?: { session: Session }; viewer: Exposed };

/** Waits until the viewer has its atlas and shows no loading state. */
export async function viewerReady(page: Page, name: ViewerName): Promise<void> {
  const element = await page.locator(`flowatlas-${name}`).elementHandle();
  await page.waitForFunction((host) => {
    const root = host?.shadowRoot?.querySelector('.fa-root');
    return root && !root.querySelector('[data-state=loading]');
  }, element);
}

/** Runs `read` in the page, on what the viewer's App.vue exposes. */
export async function inViewer<Exposed = LinkedViewer, Result = unknown, Argument = undefined>(
  page: Page,
  name: ViewerName,
  read: (viewer: Exposed, argument: Argument) => Result,
  argument?: Argument,
): Promise<Awaited<Result>> {
  const viewer = await page.locator(`flowatlas-${name}`).evaluateHandle((host: Element<unknown>) => host.viewer);
  return (await viewer.evaluate(read as (viewer: unknown, argument: unknown) => unknown, argument)) as Awaited<Result>;
}

export function sessionState(page: Page, name: ViewerName): Promise<SessionState> {
  return page.locator(`flowatlas-${name}`).evaluate((host: Element<unknown>) => host.opened!.session.state);
}

export async function updateSession(page: Page, name: ViewerName, patch: Partial<SessionState>): Promise<void> {
  await page
    .locator(`flowatlas-${name}`)
    .evaluate((host: Element<unknown>, text) => host.opened!.session.update(JSON.parse(text)), JSON.stringify(patch));
}

/** Waits for two frames, so that a drawing that was asked for is done. */
export async function nextFrames(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Waits until every viewer of the workbench has drawn something that can be picked. */
export async function allDrawn(page: Page, names: readonly ViewerName[] = VIEWERS): Promise<void> {
  for (const name of names) await pickTargetsOf(page, name);
}

/** Where a click selects something. A viewer has no such places while it redraws, so this waits for some. */
export async function pickTargetsOf(page: Page, name: ViewerName): Promise<{ x: number; y: number }[]> {
  const element = await page.locator(`flowatlas-${name}`).elementHandle();
  const read = (host: unknown): { x: number; y: number }[] | undefined => {
    const targets = (host as Element<LinkedViewer | null>).viewer?.pickTargets();
    return targets?.length ? targets : undefined;
  };
  return (await (await page.waitForFunction(read, element, { polling: 200 })).jsonValue())!;
}
