import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseConfig, sessionAddress } from './config.ts';

const config = parseConfig(readFileSync(new URL('../public/workbench.json', import.meta.url), 'utf8'));

it('says what is wrong with a config', () => {
  const changed = (change: object) => () => parseConfig(JSON.stringify({ ...config, ...change }));
  expect(() => parseConfig('{')).toThrow('not valid JSON');
  expect(changed({ viewers: [] })).toThrow('no "viewers"');
  expect(changed({ atlas: 3 })).toThrow('"atlas"');
  expect(changed({ viewers: [{ name: 'a', title: 'A', tag: 'a-a' }] })).toThrow('viewer 1 no "module"');
  expect(changed({ viewers: [config.viewers[0], config.viewers[0]] })).toThrow('twice');
});

it("gives the page's token to its own server only", () => {
  const page = 'https://lab.example/flow/?token=secret';
  const address = (sessions: string | null): string => sessionAddress({ ...config, sessions }, 'talk', page);
  expect(address(null)).toBe('talk');
  expect(address('sessions/')).toBe('wss://lab.example/flow/sessions/talk?token=secret');
  expect(address('wss://other.example/sessions?token=own')).toBe('wss://other.example/sessions/talk?token=own');
});
