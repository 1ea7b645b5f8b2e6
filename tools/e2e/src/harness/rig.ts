import { join } from 'node:path';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { removeScratch } from './atlases.ts';
import { launchBrowser } from './browser.ts';
import { ROOT, type RunningCli, startServing } from './cli.ts';
import { hostFolders, type StaticHost } from './static-host.ts';
import { viewerReady, type ViewerName } from './viewers.ts';

/** This only catches hangs: software rendering on a busy machine is slow. */
const PATIENCE = 120_000;

/** A browser and the servers that its pages use. It notes every error that a page throws or logs. */
export class Rig {
  /** A test that expects an error takes it out. */
  readonly errors: string[] = [];
  private browser: Promise<Browser> | undefined;
  private readonly cleanups: (() => Promise<void>)[] = [];

  /** A separate user: pages of different contexts share no storage and no BroadcastChannel. */
  async newContext(options: BrowserContextOptions = {}): Promise<BrowserContext> {
    const browser = await (this.browser ??= launchBrowser());
    const context = await browser.newContext({ viewport: { width: 1000, height: 640 }, ...options });
    context.setDefaultTimeout(PATIENCE);
    // tsx wraps named functions in a call to this, also those that are sent to a page.
    await context.addInitScript('globalThis.__name = (value) => value');
    context.on('weberror', (event) => this.errors.push(event.error().stack ?? event.error().message));
    context.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    this.cleanups.push(() => context.close());
    return context;
  }

  async open(url: string, context?: BrowserContext): Promise<Page> {
    const page = await (context ?? (await this.newContext())).newPage();
    await page.goto(url);
    return page;
  }

  async host(...args: Parameters<typeof hostFolders>): Promise<StaticHost> {
    const host = await hostFolders(...args);
    this.cleanups.push(host.stop);
    return host;
  }

  /** Runs a command that serves, such as `['serve', folder]`. */
  async serve(...args: Parameters<typeof startServing>): Promise<RunningCli> {
    const running = await startServing(...args);
    this.cleanups.push(running.stop);
    return running;
  }

  /** One built viewer's own page on an atlas folder, once it has loaded. */
  async openViewer(name: ViewerName, atlas: string, options?: BrowserContextOptions): Promise<Page> {
    const { url } = await this.host({ '/': join(ROOT, 'apps', name, 'dist'), '/atlas/': atlas });
    const page = await this.open(url, await this.newContext(options));
    await viewerReady(page, name);
    return page;
  }

  /** Closes pages and servers, the latest first. Throws if a page had an error. */
  async reset(): Promise<void> {
    const errors = [...this.errors];
    for (const cleanup of this.cleanups.splice(0).reverse()) await cleanup();
    this.errors.length = 0;
    if (errors.length > 0) throw new Error(`The page had errors:\n${errors.join('\n')}`);
  }

  async close(): Promise<void> {
    try {
      await this.reset();
    } finally {
      await (await this.browser)?.close();
      removeScratch();
    }
  }
}
