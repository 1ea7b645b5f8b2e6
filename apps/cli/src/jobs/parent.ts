import { fork } from 'node:child_process';
import { CHILD_ARGUMENT, type Job, type Message, type Reply } from './protocol.ts';

/** Does a job in a process of its own, so that this one stays free to answer, and survives a crash or a lack of memory. */
export function runInChild(job: Job, onLines?: () => void): Promise<Reply> {
  const child = fork(process.argv[1], [CHILD_ARGUMENT]);
  const stop = (): void => void child.kill();
  process.once('exit', stop);
  child.send(job);
  return new Promise((resolve, reject) => {
    let reply: Reply | undefined;
    child.on('message', (message: Message) => (message.type === 'lines' ? onLines?.() : (reply = message)));
    child.once('error', reject);
    child.once('close', (code, signal) => {
      process.off('exit', stop);
      if (reply) resolve(reply);
      else reject(new Error(`the build stopped (${signal ?? `exit code ${code}`})`));
    });
  });
}
