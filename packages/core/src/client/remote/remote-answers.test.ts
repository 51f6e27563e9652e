import { startClient } from '@headgate/testkit/clients';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { functionSource, HeadgateError, memorySource, withPrefix } from '../../entries/index.ts';

const pro = { userId: 'u1', plan: 'pro' };
const down = () => Promise.reject(new Error('down'));
const later = (ms) => vi.setSystemTime(Date.now() + ms);

async function remoteClient(remote = {}) {
  const check = vi.fn(async (_key, context) => context.plan === 'pro');
  const local = memorySource({ flags: { child: { enabled: true, requires: ['f'] } } });
  const sources = [functionSource(check, { flags: ['f'], pollIntervalMs: 0 }), local];
  const client = await startClient(sources, { remote: { timeoutMs: 20_000, ...remote } });
  check.mockClear();
  const reasonFor = async (context) => (await client.features.evaluate('f', context)).reason;
  return { ...client, check, local, reasonFor };
}

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

describe('a remote flag', () => {
  it('is asked about once for concurrent callers, by their whole context, for a few seconds', async () => {
    const { features, check } = await remoteClient();
    const contexts = [
      pro,
      { plan: 'pro', userId: 'u1' },
      { ...pro, plan: 'free' },
      { ...pro, org: { id: 1 } },
      { ...pro, org: { id: '1' } },
    ];
    const answers = await Promise.all(contexts.map((context) => features.evaluate('f', context)));
    expect(answers.map(({ enabled }) => enabled)).toEqual([true, true, false, true, true]);
    await features.evaluate('child', pro);
    expect(check).toHaveBeenCalledTimes(4);
    later(3000);
    expect((await features.evaluate('child', pro)).enabled).toBe(true);
    expect(check).toHaveBeenCalledTimes(5);
  });

  it("gives synchronous checks the anonymous answer until the caller's own is fetched, and then keeps it", async () => {
    const { features, check } = await remoteClient({ cacheMs: 0 });
    const caller = features.forContext(pro);
    expect([caller.isEnabled('f'), check.mock.calls.length]).toEqual([false, 0]);
    await Promise.all([caller.prefetch(), caller.evaluate('f')]);
    await caller.evaluate('f');
    expect([caller.getAll(), check.mock.calls.length]).toEqual([{ f: true, child: true }, 1]);
    expect(features.isEnabled('f', pro)).toBe(false);
    caller.setContext({ userId: 'u2' });
    expect(caller.isEnabled('f')).toBe(false);
  });

  it('loses its cached answers when flags change, and to a kill', async () => {
    const { features, check, local } = await remoteClient();
    const early = features.evaluate('f', pro);
    local.set('other', 1);
    await early;
    await features.evaluate('f', pro);
    expect(check).toHaveBeenCalledTimes(2);
    local.set('f', { enabled: false });
    expect(await features.evaluate('f', pro)).toMatchObject({ enabled: false, reason: 'disabled' });
    expect(check).toHaveBeenCalledTimes(2);
  });

  it('keeps no more answers than it may', async () => {
    const { features, check } = await remoteClient({ maxAnswers: 2 });
    for (const userId of [1, 2, 3, 3, 1]) await features.evaluate('f', { userId });
    expect(check).toHaveBeenCalledTimes(4);
  });

  it('falls back on the last answer for a minute, and then fails closed', async () => {
    const { features, check, reasonFor } = await remoteClient();
    await reasonFor(pro);
    check.mockImplementation(down);
    later(59_000);
    expect([await reasonFor(pro), await reasonFor({ userId: 'new' })]).toEqual(['targeting_match', 'error']);
    later(1000);
    expect(await features.evaluate('child', pro)).toMatchObject({ enabled: false, reason: 'error' });
  });

  it('gives up on a slow service, and tells it so', async () => {
    const { check, reasonFor } = await remoteClient({ timeoutMs: 10 });
    check.mockImplementation(() => new Promise(() => {}));
    expect(await reasonFor(pro)).toBe('error');
    expect(check.mock.calls[0][2].aborted).toBe(true);
  });

  it('stops waiting for a dead service, and probes it in the background', async () => {
    const { features, check, reasonFor } = await remoteClient();
    check.mockImplementation(down);
    for (let userId = 0; userId < 10; userId++) await reasonFor({ userId });
    expect(check).toHaveBeenCalledTimes(3);
    expect(features.status()).toMatchObject({
      state: 'stale',
      sources: [{ error: 'remote evaluation failed: down' }, {}],
    });

    const probe = { resolve: undefined };
    check.mockImplementation(() => new Promise((resolve) => Object.assign(probe, { resolve })));
    later(5000);
    expect([await reasonFor(pro), await reasonFor({ userId: 'other' })]).toEqual(['error', 'error']);
    expect(check).toHaveBeenCalledTimes(4);
    probe.resolve(true);
    await expect.poll(() => features.status().state).toBe('fresh');
  });

  it("does not blame the service for callers' odd contexts", async () => {
    const { features, check, reasonFor } = await remoteClient();
    check.mockRejectedValue(new HeadgateError('invalid_context', 'bad key'));
    const circular = {};
    circular.self = circular;
    for (const context of [{ a: 1 }, { a: 2 }, { a: 3 }, circular])
      expect(await reasonFor(context)).toBe('error');
    expect(features.status().state).toBe('fresh');
  });
});

describe('functionSource', () => {
  it('calls a synchronous check every time, for keys that no other source has', async () => {
    const values = { a: 1, local: 'theirs', backed: true };
    const sources = [memorySource({ flags: { local: 'ours' } }), functionSource((key) => values[key])];
    const { features } = await startClient(sources, { fallbacks: { backed: false, unknown: 7 } });
    values.a = 2;
    expect(['a', 'local', 'backed', 'unknown', 'none'].map((key) => features.getValue(key, null))).toEqual([
      2,
      'ours',
      true,
      7,
      null,
    ]);
    expect(features.explain('none').reason).toBe('not_found');
  });

  it('finds out that a plain function is asynchronous without calling it twice', async () => {
    const check = vi.fn(() => Promise.resolve(true));
    const { features } = await startClient(
      withPrefix(
        'x.',
        functionSource((...args) => check(...args)),
      ),
    );
    expect([
      (await features.evaluate('x.f', pro)).enabled,
      (await features.evaluate('f', pro)).reason,
    ]).toEqual([true, 'not_found']);
    expect(features.isEnabled('x.f')).toBe(false);
    expect(check).toHaveBeenCalledOnce();
  });

  it('closes a flag whose check throws, or whose answer does not fit its schema', async () => {
    const check = (key) => (key === 'limit' ? 'many' : JSON.parse('{'));
    const { features } = await startClient(functionSource(check), { schema: { limit: z.number() } });
    expect([features.explain('f').reason, features.explain('limit').reason]).toEqual(['error', 'error']);
  });
});
