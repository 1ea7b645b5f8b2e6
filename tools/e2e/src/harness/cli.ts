import { type ChildProcessWithoutNullStreams, spawn, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));
export const BUILT_CLI = join(ROOT, 'apps/cli/dist/flowatlas.js');

/** Starts the built command, or the executable that FLOWATLAS_CLI names. */
export function startCli(args: string[], options: SpawnOptionsWithoutStdio = {}): ChildProcessWithoutNullStreams {
  const other = process.env.FLOWATLAS_CLI;
  return other ? spawn(other, args, options) : spawn(process.execPath, [BUILT_CLI, ...args], options);
}

export interface CliResult {
  code: number | null;
  stdout: string;
  stderr: string;
}

export async function runCli(args: string[], options?: SpawnOptionsWithoutStdio): Promise<CliResult> {
  const child = startCli(args, options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const [code] = await once(child, 'close');
  return { code, ...output };
}

/** The standard output of a command that must succeed. */
export async function flowatlas(...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await runCli(args);
  if (code !== 0) throw new Error(`flowatlas ${args.join(' ')} ended with ${code}:\n${stderr}`);
  return stdout;
}

export interface RunningCli {
  /** The link that it printed. */
  url: string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts a command that serves, on a free port unless `args` name one, and waits for its link. */
export async function startServing(args: string[], options?: SpawnOptionsWithoutStdio): Promise<RunningCli> {
  const child = startCli([...args, '--no-open', ...(args.includes('--port') ? [] : ['--port', '0'])], options);
  const exit = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    let [stdout, stderr] = ['', ''];
    child.stderr.on('data', (text) => (stderr += text));
    child.stdout.on('data', (text) => {
      const link = /(http:\S+)\s/.exec((stdout += text));
      if (link) resolve(link[1]);
    });
    exit.then(() => reject(new Error(`flowatlas ${args.join(' ')} printed no link:\n${stderr}`)), reject);
  });
  return {
    url,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exit;
    },
  };
}
