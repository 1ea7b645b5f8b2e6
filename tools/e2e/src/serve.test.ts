import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipAtlas } from '@flowatlas/atlas';
import { openAtlasAt } from '@flowatlas/atlas/node';
import { createSession, ServerLink } from '@flowatlas/session';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { copyOfAtlas, runCli, scratchFolder, smallAtlas, startCli } from './harness/index.ts';
import { eventually, useRig } from './harness/use-rig.ts';

const rig = useRig();

async function joinServer(url: string) {
  const { id } = (await (await fetch(`${url}atlas/atlas.json`)).json()) as { id: string };
  const { document } = createSession(id);
  onTestFinished(() => document.close());
  const link = new ServerLink(document, `${url.replace('http', 'ws')}sessions/default`, { WebSocket });
  await link.settled();
  return { document, link };
}

it('keeps an acknowledged bookmark when the server is killed', async () => {
  const folder = await copyOfAtlas(await smallAtlas());
  const first = await rig.serve(['serve', folder]);
  const before = await joinServer(first.url);
  const bookmark = before.document.bookmarks.add('Wake', 'Behind the step');
  await before.link.save();
  const killed = first.stop('SIGKILL');
  // Or this client would bring the bookmark back itself.
  before.document.close();
  await killed;
  const after = await joinServer((await rig.serve(['serve', folder])).url);
  expect(after.document.bookmarks.list()).toEqual([bookmark]);
});

it('serves a zip, and says that its sessions are not kept', async () => {
  const zip = join(scratchFolder(), 'a.zip');
  writeFileSync(zip, await zipAtlas(await openAtlasAt(await smallAtlas())));
  const { document, link } = await joinServer((await rig.serve(['serve', zip])).url);
  document.bookmarks.add('Wake');
  await expect(link.save()).rejects.toThrow('not in a folder');
});

it.runIf(process.platform === 'linux')('goes on where no desktop browser can be started', async () => {
  const onlyNode = scratchFolder();
  symlinkSync(process.execPath, join(onlyNode, 'node'));
  const child = startCli(['serve', await copyOfAtlas(await smallAtlas()), '--port', '0'], { env: { PATH: onlyNode } });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await eventually(() => output).toContain('No browser could be started');
  expect((await fetch(/http:\S+/.exec(output)![0])).status).toBe(200);
});

it('refuses a damaged atlas or a newer one with exit 2 and the reason', async () => {
  const folder = await copyOfAtlas(await smallAtlas());
  const expectRefusal = async (message: string): Promise<void> => {
    for (const args of [
      ['serve', folder, '--no-open', '--port', '0'],
      ['site', folder, '-o', join(scratchFolder(), 'site')],
    ]) {
      expect(await runCli(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
    }
  };
  rmSync(join(folder, (await openAtlasAt(folder)).paths()[1]));
  await expectRefusal('is missing');
  const manifest = join(folder, 'atlas.json');
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), formatVersion: 99 }));
  await expectRefusal('newer format 99');
});
