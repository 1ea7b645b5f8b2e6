import { InputError } from '@flowatlas/core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startWorker, submitJobs } from './index.ts';
import { freePort, hasRedis, startRedis } from './redis.fixture.ts';

const jobsOf = (...items) => items.map((data) => ({ id: `job-${data}`, data }));

test.each(['redis://:sec/ret@127.0.0.1', 'redis://u:12/secret@127.0.0.1', 'secret', 'http://:secret@127.0.0.1'])(
  'a malformed address is refused without being echoed: %s',
  async (url) => {
    const error = await submitJobs([], { url, version: '1' }).catch((caught) => caught);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).not.toMatch(/sec|ret\b/);
  },
);

test('an unreachable server is named, and its password is not', async () => {
  const port = await freePort();
  const error = await submitJobs([], { url: `redis://:secret@127.0.0.1:${port}`, version: '1' }).catch(
    (caught) => caught,
  );
  expect(error.message).toContain(`redis://127.0.0.1:${port} cannot be reached: ECONNREFUSED`);
  expect(error.message).not.toContain('secret');
});

describe.skipIf(!hasRedis)('with redis-server', () => {
  let redis;
  beforeAll(async () => (redis = await startRedis()));
  afterAll(() => redis.stop());
  async function work(version, handle) {
    const worker = await startWorker({ url: redis.url, version, handle });
    onTestFinished(() => worker.close());
  }

  test('a wrong password is told apart', async () => {
    await expect(submitJobs([], { url: redis.url.replace('two', 'three'), version: '1' })).rejects.toThrow(
      /password is wrong/,
    );
  });

  test('a fault is retried, bad input is not, and neither stops the rest', async () => {
    const calls = [];
    await work('a', async (data) => {
      calls.push(data);
      if (data === 'bad') throw new InputError('bad file');
      if (data === 'flaky' && calls.filter((call) => call === data).length === 1) throw new Error('hiccup');
      return { result: data.toUpperCase() };
    });
    const outcomes = await submitJobs(jobsOf('flaky', 'bad', 'good'), { url: redis.url, version: 'a' });
    expect(outcomes).toEqual([{ result: 'FLAKY' }, { error: 'bad file' }, { result: 'GOOD' }]);
    expect(calls.toSorted()).toEqual(['bad', 'flaky', 'flaky', 'good']);
    // The same jobs again are new work, and not answered by the old events.
    await submitJobs(jobsOf('good'), { url: redis.url, version: 'a' });
    expect(calls).toHaveLength(5);
  });

  test('a job runs again after its parts, and fails if one does', async () => {
    const done = new Set();
    const handle = async (data) => {
      if (data === 'broken') throw new InputError('no');
      if (data === 'doomed') return { waitFor: jobsOf('broken') };
      if (data === 'whole')
        return done.size < 3 ? { waitFor: jobsOf('x', 'y', 'z') } : { result: [...done].sort().join('') };
      done.add(data);
      return { result: null };
    };
    await Promise.all([work('b', handle), work('b', handle)]);
    const [whole, doomed] = await submitJobs(jobsOf('whole', 'doomed'), { url: redis.url, version: 'b' });
    expect(whole).toEqual({ result: 'xyz' });
    expect(doomed.error).toMatch(/failed/);
  });

  test('a worker of another version gets no job', async () => {
    await work('old', async () => ({ result: 'old' }));
    await expect(submitJobs(jobsOf('p'), { url: redis.url, version: 'new' })).rejects.toThrow(
      /version old are refused/,
    );
    await work('new', async () => ({ result: 'new' }));
    const notes = [];
    const outcomes = await submitJobs(jobsOf('p', 'q', 'r'), {
      url: redis.url,
      version: 'new',
      onNote: (note) => notes.push(note),
    });
    expect(outcomes.map(({ result }) => result)).toEqual(['new', 'new', 'new']);
    expect(notes.join()).toMatch(/version old are refused/);
  });
});
