import { type Atlas, openAtlas, urlFiles } from '@flowatlas/atlas';
import type { SessionDocument } from '@flowatlas/session';
import { explain } from '@flowatlas/ui';
import { joinSession, onWindow, pageSessionName } from '@flowatlas/ui/shell';
import { type Ref, shallowRef } from 'vue';
import type { DroppedFiles, Job, JobSettings, RunReport } from '../building/job.ts';
import { startBuild } from '../building/start-build.ts';
import { sessionAddress, type WorkbenchConfig } from '../config.ts';
import { atlasAmong } from './dropped.ts';
import { jobOfUrl, urlOfJob } from './job-link.ts';
import { borrowAtlas, lendAtlas } from './lent-atlas.ts';

export interface Opened {
  atlas: Atlas;
  session: SessionDocument;
}

export interface Progress {
  label: string;
  /** From 0 to 1; undefined while an atlas is only being read. */
  done?: number;
  /** Whether the atlas that is shown is the one being built. */
  isShown: boolean;
}

/** What the workbench shows, and the ways to change it. What is shown stays until its successor can be. */
export interface Opening {
  opened: Readonly<Ref<Opened | undefined>>;
  progress: Readonly<Ref<Progress | undefined>>;
  /** Present if the atlas was built in this page. */
  report: Readonly<Ref<RunReport | undefined>>;
  problem: Ref<string | undefined>;
  /** Opens what the page's URL names, or else the configured atlas. */
  start(config: WorkbenchConfig): Promise<void>;
  build(job: Job): Promise<void>;
  openFiles(files: DroppedFiles, settings: JobSettings): Promise<void>;
  cancel(): void;
}

export function useOpening(): Opening {
  const opened = shallowRef<Opened>();
  const progress = shallowRef<Progress>();
  const report = shallowRef<RunReport>();
  const problem = shallowRef<string>();
  let running: AbortController | undefined;
  onWindow('pagehide', (event) => event.persisted || opened.value?.session.close());

  async function run(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    running?.abort();
    const own = (running = new AbortController());
    problem.value = undefined;
    progress.value = { label: 'Opening', isShown: false };
    try {
      await work(own.signal);
    } catch (error) {
      if (!own.signal.aborted) problem.value = explain(error);
    }
    if (running === own) progress.value = undefined;
  }

  async function show(atlas: Atlas, address: string): Promise<void> {
    // First, or the old session would refuse the new one its name.
    opened.value?.session.close();
    opened.value = { atlas, session: await joinSession(atlas, address) };
    report.value = undefined;
    document.title = `${atlas.manifest.source.name} · Flowatlas`;
  }

  /** An atlas of this page's own is none of the server's business. */
  function showLocal(atlas: Atlas, job?: Job): Promise<void> {
    lendAtlas(atlas.files);
    history.replaceState(null, '', urlOfJob(location.href, job));
    return show(atlas, pageSessionName());
  }

  async function build(job: Job, signal: AbortSignal): Promise<void> {
    pageSessionName();
    let showing: Promise<void> | undefined;
    const result = await startBuild(job, {
      signal,
      onProgress: (label, done) => (progress.value = { label, done, isShown: showing !== undefined }),
      onAtlas: (atlas) => (showing = showLocal(atlas, job)),
    });
    await showing;
    report.value = result;
  }

  async function start(config: WorkbenchConfig, signal: AbortSignal): Promise<void> {
    const query = new URLSearchParams(location.search);
    const borrowed = query.has('pane') ? borrowAtlas() : undefined;
    if (borrowed) return show(await openAtlas(borrowed), pageSessionName());
    const job = jobOfUrl(location.href);
    if (job) return build(job, signal);
    const url = query.get('atlas') ?? config.atlas;
    if (url === null) return;
    const address = query.has('atlas') ? pageSessionName() : sessionAddress(config, pageSessionName(), location.href);
    const atlas = await openAtlas(urlFiles(url));
    signal.throwIfAborted();
    await show(atlas, address);
  }

  return {
    opened,
    progress,
    report,
    problem,
    start: (config) => run((signal) => start(config, signal)),
    build: (job) => run((signal) => build(job, signal)),
    openFiles: (files, settings) =>
      run(async (signal) => {
        const atlas = await atlasAmong(files);
        signal.throwIfAborted();
        await (atlas ? showLocal(atlas) : build({ source: { files }, settings }, signal));
      }),
    cancel: () => running?.abort(),
  };
}
