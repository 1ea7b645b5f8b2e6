import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { joinAt, makeWorld, serve, writeFiles } from './server.fixture.ts';

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': 'AAAAAAAAAAAAAAAAAAAAAA==',
};

/** Sends the path as it is, which `fetch` would tidy. */
async function ask(port: number, path: string, headers: Record<string, string> = {}, method = 'GET') {
  const sent = request({ host: '127.0.0.1', port, path, headers, method, agent: false }).end();
  const [response, socket] = await Promise.race([once(sent, 'response'), once(sent, 'upgrade')]);
  socket?.destroy();
  const { statusCode: status, headers: received } = response as IncomingMessage;
  return { status, headers: received, body: socket ? '' : await text(response) };
}

describe('files', () => {
  it('are the apps, the atlas, and a config that names the sessions, on an isolated page', async () => {
    const { folder, apps, arrayPath } = await makeWorld();
    const { port, url } = await serve(folder, { apps });
    expect(url).toBe(`http://127.0.0.1:${port}/`);
    expect(await ask(port, '/')).toMatchObject({
      body: 'workbench',
      headers: { 'cross-origin-embedder-policy': 'require-corp' },
    });
    expect((await ask(port, '/viewers/one/element.js')).headers['content-type']).toContain('javascript');
    expect(JSON.parse((await ask(port, '/workbench.json')).body)).toEqual({
      viewers: [],
      atlas: 'atlas/',
      sessions: 'sessions/',
    });
    expect((await ask(port, `/atlas/${arrayPath}`)).body).toContain('NUMPY');
    expect((await ask(port, '/atlas/atlas.json', {}, 'PUT')).status).toBe(405);
  });

  it('are nothing else, whatever the path or link', async () => {
    const { root, folder, apps } = await makeWorld();
    writeFiles(folder, { 'notes.html': 'private', 'sessions/default.json': 'private', 'a/b.txt': 'private' });
    symlinkSync(join(root, 'private.npy'), join(folder, 'a/link.npy'));
    symlinkSync(root, join(folder, 'up'));
    symlinkSync(root, join(apps.workbench, 'up'));
    const { port } = await serve(folder, { apps });
    const paths = [
      ...[
        '../private.npy',
        'a/../../private.npy',
        '%2e%2e/private.npy',
        '..%2fprivate.npy',
        '..\\private.npy',
        'a/%00.npy',
      ],
      ...[
        'a/link.npy',
        'up/private.npy',
        'notes.html',
        'sessions/default.json',
        'a/b.txt',
        'a',
        '%',
        `/${root}/private.npy`,
      ],
    ].flatMap((path) => [`/${path}`, `/atlas/${path}`, `/viewers/one/${path}`]);
    for (const path of paths) expect((await ask(port, path)).status, path).toBe(404);
  });

  it('follow an atlas that changes', async () => {
    const { folder, manifest } = await makeWorld();
    const { port } = await serve(folder);
    await ask(port, '/atlas/atlas.json');
    writeFiles(folder, { 'atlas.json': JSON.stringify({ ...manifest, pending: ['graph'] }) });
    expect(await ask(port, '/atlas/atlas.json')).toMatchObject({
      body: expect.stringContaining('pending'),
      headers: { 'cache-control': 'no-cache' },
    });
  });
});

describe('access', () => {
  it('on loopback needs a loopback Host and the same Origin, for sockets too', async () => {
    const { port } = await serve((await makeWorld()).folder, { allowOrigins: ['https://friend.example/page'] });
    for (const [path, base, success] of [
      ['/atlas/atlas.json', {}, 200],
      ['/sessions/default', UPGRADE, 101],
    ] as const) {
      const status = async (headers: Record<string, string>) => (await ask(port, path, { ...base, ...headers })).status;
      expect(await status({ Host: 'localhost:9', Origin: 'http://localhost:9' })).toBe(success);
      expect(await status({ Origin: 'https://friend.example' })).toBe(success);
      for (const Host of ['other.example', 'localhost.other.example', '127.0.0.1.other.example']) {
        expect(await status({ Host, Origin: `http://${Host}` })).toBe(403);
      }
      for (const Origin of ['https://other.example', 'null', 'http://127.0.0.1:1'])
        expect(await status({ Origin })).toBe(403);
    }
    const { headers } = await ask(port, '/atlas/atlas.json', { Origin: 'https://friend.example' });
    expect(headers['access-control-allow-origin']).toBe('https://friend.example');
  });

  it('on any other address needs the random token of the link', async () => {
    const { folder, apps } = await makeWorld();
    const [server, other] = [await serve(folder, { apps, host: '0.0.0.0' }), await serve(folder, { host: '0.0.0.0' })];
    const { search } = new URL(server.url);
    expect(search).toMatch(/^\?token=[\w-]{32}$/);
    for (const query of ['', '?token=', '?token=wrong', new URL(other.url).search]) {
      for (const path of ['/', '/atlas/atlas.json']) expect((await ask(server.port, path + query)).status).toBe(401);
      expect((await ask(server.port, `/sessions/default${query}`, UPGRADE)).status).toBe(401);
    }
    const first = await ask(server.port, `/${search}`, { Host: 'lab.example' });
    const [Cookie] = first.headers['set-cookie']![0].split(';');
    expect((await ask(server.port, '/atlas/atlas.json', { Cookie })).status).toBe(200);
    expect(
      (await ask(server.port, '/sessions/default', { ...UPGRADE, Cookie, Origin: 'http://other.example' })).status,
    ).toBe(403);
    expect((await joinAt(server.sessionUrl('default'))).link.status).toBe('online');
  });
});

describe('the port', () => {
  it('moves on from a busy default, but not from one that was asked for', async () => {
    const { folder } = await makeWorld();
    const first = await serve(folder, { port: undefined });
    expect((await serve(folder, { port: undefined })).port).not.toBe(first.port);
    await expect(serve(folder, { port: first.port })).rejects.toThrow(`port ${first.port} is in use`);
  });
});
