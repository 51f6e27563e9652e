import { expect, test } from 'vitest';
import { retry } from './retry.ts';

function flaky(failures, options = {}) {
  const seen = { attempts: 0, retried: [] };
  const task = async () => {
    if (++seen.attempts <= failures) throw new Error(`failure ${seen.attempts}`);
  };
  const onRetry = ({ message }) => seen.retried.push(message);
  const { signal } = new AbortController();
  return { seen, done: retry(task, { signal, retryMinMs: 1, retryMaxMs: 2, onRetry, ...options }) };
}

test('a task is tried until it succeeds', async () => {
  const { seen, done } = flaky(2);
  await done;
  expect(seen).toEqual({ attempts: 3, retried: ['failure 1', 'failure 2'] });
});

test('the failure of the last attempt is thrown', async () => {
  const { seen, done } = flaky(9, { maxAttempts: 2 });
  await expect(done).rejects.toThrow('failure 2');
  expect(seen).toEqual({ attempts: 2, retried: ['failure 1'] });
});

test('a signal ends the wait, and no attempt follows', async () => {
  const stop = new AbortController();
  const { seen, done } = flaky(9, { signal: stop.signal, retryMinMs: 600_000, retryMaxMs: 600_000 });
  await expect.poll(() => seen.retried).toHaveLength(1);
  stop.abort();
  await done;
  expect(seen.attempts).toBe(1);
});
