import { Agent } from 'node:http';
import { NEVER_MS } from '@headgate/testkit/shutdown/fixtures/settings';
import { spawnServer } from '@headgate/tooling/processes/child-server';
import { open, outcomeOf } from '@headgate/tooling/processes/http-client';
import { expect, it, onTestFinished } from 'vitest';
import { program, RUNTIMES } from './app.ts';

async function start(options) {
  const args = [JSON.stringify({ delayMs: 0, timeoutMs: NEVER_MS, ...options })];
  const child = spawnServer(program('bun-serve.mjs'), args, { HEADGATE_TEST_RUNTIME: RUNTIMES.Bun });
  onTestFinished(() => child.kill('SIGKILL'));
  const url = await child.url;
  return { child, get: (path, agent = false) => outcomeOf(open(url + path, { agent })) };
}

it('Bun.serve finishes a running request, does not wait for an idle connection, and exits 0', async () => {
  const { child, get } = await start();
  expect(await get('/readyz', new Agent({ keepAlive: true }))).toBe(200);
  const running = get('/hold', new Agent({ keepAlive: true }));
  await child.printed('holding');
  child.kill('SIGTERM');
  await child.printed('draining');
  expect(await get('/livez')).toBe('ECONNREFUSED');
  expect(child.lines).not.toContain('hook ran');
  child.tell('release');
  expect([await running, await child.exited]).toEqual([200, 0]);
  expect(child.lines).toContain('hook ran');
});

it('Bun.serve is live but unready during the delay', async () => {
  const { child, get } = await start({ delayMs: NEVER_MS });
  child.kill('SIGTERM');
  await expect.poll(() => get('/readyz')).toBe(503);
  expect(await get('/livez')).toBe(200);
});

it('Bun.serve cuts a stuck request at the limit, says so, and exits 1', async () => {
  const { child, get } = await start({ timeoutMs: 50 });
  const running = get('/hold');
  await child.printed('holding');
  child.kill('SIGTERM');
  expect([await running, await child.exited]).toEqual(['ECONNRESET', 1]);
  expect(child.lines).toEqual(
    expect.arrayContaining(['headgate: shutdown cut off 1 connection', 'hook ran']),
  );
});
