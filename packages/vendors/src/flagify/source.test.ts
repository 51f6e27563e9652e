import { startClient } from '@headgate/testkit/clients';
import { QUICK_RETRIES, standIn } from '@headgate/testkit/stand-in';
import { expect, test } from 'vitest';
import { flagifySource } from './source.ts';

const KEYS = { projectKey: 'shop', publicKey: 'pk_test_id_secret' };
const PRO = { userId: 'u1', plan: 'pro' };
const flag = (key: string, more = {}) => ({
  key,
  type: 'boolean',
  enabled: true,
  value: true,
  defaultValue: true,
  offValue: false,
  ...more,
});
const plain = (key: string, more = {}) => flag(key, { targetingRules: [], ...more });
const weights = (...list: number[]) =>
  list.map((weight, index) => ({ key: `v${index}`, value: index, weight }));

async function start(flags: ReturnType<typeof flag>[], options = {}) {
  const state = { flags, plan: 'pro', reason: 'targeting_rule', batch: 'works' };
  const result = (each: ReturnType<typeof flag>, plan: unknown) => {
    if ('targetingRules' in each) return { key: each.key, value: each.value, reason: 'default' };
    return {
      key: each.key,
      value: plan === state.plan,
      reason: plan === state.plan ? state.reason : 'default',
    };
  };
  const service = await standIn(({ url, method, body }, response) => {
    if (url.pathname === '/v1/eval/flags/stream') return service.openStream(response);
    if (method === 'GET') return state.flags;
    const { plan } = JSON.parse(body).attributes;
    if (url.pathname === '/v1/eval/flags/evaluate') {
      if (state.batch === 'fails') return response.writeHead(500).end();
      return state.batch === 'hangs' ? undefined : state.flags.map((each) => result(each, plan));
    }
    const found = state.flags.find(
      ({ key }) => url.pathname === `/v1/eval/flags/${encodeURIComponent(key)}/evaluate`,
    );
    return found ? result(found, plan) : response.writeHead(404).end();
  });
  const source = flagifySource({
    ...KEYS,
    ...QUICK_RETRIES,
    baseUrl: service.url,
    stream: false,
    ...options,
  });
  const client = await startClient(source, { remote: { cacheMs: 60_000, timeoutMs: 20_000 } });
  return { ...client, service, state };
}

async function streaming(flags: ReturnType<typeof flag>[]) {
  const started = await start(flags, { stream: true });
  await expect.poll(() => started.service.streams.size).toBe(1);
  await started.features.refresh();
  const announce = (flagKey: string, action: string) =>
    started.service.send({ environmentId: 'e', flagKey, action }, 'flag_change');
  return { ...started, announce };
}

test('sends the keys, and the user as the SDK does', async () => {
  const { features, service } = await start([flag('a/b c')], { secretKey: 'sk_x' });
  expect((await features.evaluate('a/b c', PRO)).enabled).toBe(true);
  await features.evaluate('a/b c', { id: 7 });
  expect(service.requests.map(({ url, body }) => [url.pathname, body && JSON.parse(body)])).toEqual([
    ['/v1/eval/flags', ''],
    ['/v1/eval/flags/evaluate', { userId: '', attributes: {} }],
    ['/v1/eval/flags/a%2Fb%20c/evaluate', { userId: 'u1', attributes: { id: 'u1', plan: 'pro' } }],
    ['/v1/eval/flags/a%2Fb%20c/evaluate', { userId: '7', attributes: { id: '7' } }],
  ]);
  for (const { headers } of service.requests) {
    expect(headers).toMatchObject({
      'x-api-key': KEYS.publicKey,
      'x-project-key': 'shop',
      'x-secret-key': 'sk_x',
    });
  }
});

test('a flag with no targetingRules field is remote, and its listed value is never served', async () => {
  const { features } = await start([flag('f')]);
  expect(features.isEnabled('f', { userId: 'u2' })).toBe(false);
  expect((await features.evaluate('f', { userId: 'u2' })).enabled).toBe(false);
  expect((await features.evaluate('f', PRO)).enabled).toBe(true);
});

test.each([
  [{}, 0],
  [{ enabled: false, targetingRules: [{}] }, 0],
  [{ targetingRules: null }, 1],
  [{ targetingRules: [{ priority: 1, enabled: true }] }, 1],
  [{ rolloutPercentage: 0 }, 1],
])('a flag with %j costs %i calls', async (more, calls) => {
  const { features, service } = await start([plain('f', more)]);
  await features.evaluate('f', PRO);
  expect(service.requests).toHaveLength(2 + calls);
});

test.each([
  ['targeting_rule', 'targeting_match', true],
  ['rollout', 'split', true],
  ['default', 'default', true],
  ['disabled', 'disabled', false],
  ['novel', 'default', true],
])('the reason %s reads as %s', async (given, reason, enabled) => {
  const { features, state } = await start([flag('f')]);
  state.reason = given;
  expect(await features.evaluate('f', PRO)).toMatchObject({ reason, enabled });
});

test.each([
  ['unknown', plain('other'), [false, 'fallback', 'none']],
  ['enabled', plain('f', { type: 'string', value: 'on' }), [false, 'on', 'none']],
  ['null', plain('f', { type: 'string', value: null }), [false, 'fallback', 'none']],
  [
    'disabled',
    plain('f', { type: 'string', enabled: false, offValue: 'off', variants: weights(1) }),
    [false, 'off', 'none'],
  ],
])('reads a flag that is %s', async (_, given, expected) => {
  const { features } = await start([given]);
  expect([
    features.isEnabled('f'),
    features.getValue('f', 'fallback'),
    features.getVariant('f', 'none'),
  ]).toEqual(expected);
});

test('a disabled flag serves an offValue of true, but is not enabled', async () => {
  const { features } = await start([plain('f', { enabled: false, offValue: true })]);
  expect(features.explain('f')).toMatchObject({ value: true, enabled: false });
});

test.each([
  ['user-1', 277468396, 96],
  ['user-2', 2147417648, 48],
  ['user-3', 2197086256, 56],
  [42, 718444076, 76],
  ['用户', 74728260, 60],
])('%s hashes to %i, which is bucket %i', async (userId, hash, bucket) => {
  const exact = await start([plain('checkout', { variants: weights(hash, 1, 2 ** 32 - hash - 1) })]);
  expect(exact.features.getVariant('checkout', 'none', { userId })).toBe('v1');
  const remote = await start([flag('checkout', { variants: weights(bucket, 1, 99 - bucket) })]);
  expect((await remote.features.evaluate('checkout', { userId })).variant).toBe('v1');
});

test('an anonymous caller gets the first heaviest variant, and weightless variants give the fallback', async () => {
  const { features } = await start([
    plain('f', { variants: weights(1, 5, 5) }),
    plain('zero', { variants: weights(0, 0) }),
  ]);
  expect(features.getVariant('f', 'none')).toBe('v1');
  expect(features.getVariant('zero', 'none', PRO)).toBe('none');
});

test('a change event drops cached answers though the flag looks the same, and an unchanged sync does not', async () => {
  const { features, state, announce } = await streaming([flag('f'), flag('g')]);
  const changes: unknown[] = [];
  features.subscribe(({ keys }) => void changes.push(keys));
  await features.evaluate('f', PRO);
  state.plan = 'team';
  await features.refresh();
  expect((await features.evaluate('f', PRO)).enabled).toBe(true);
  announce('f', 'updated');
  await expect.poll(() => changes).toEqual([['f']]);
  expect((await features.evaluate('f', PRO)).enabled).toBe(false);
});

test('created flags arrive and archived ones go', async () => {
  const { features, state, announce } = await streaming([plain('old')]);
  state.flags = [plain('old'), plain('__proto__')];
  announce('__proto__', 'created');
  await expect.poll(() => features.isEnabled('__proto__')).toBe(true);
  state.flags = [];
  announce('old', 'archived');
  await expect.poll(() => features.explain('old').reason).toBe('not_found');
});

test('catches up on initial_sync, and after a gap in the stream', async () => {
  const { features, state, service } = await streaming([]);
  state.flags = [plain('a')];
  service.send(state.flags, 'initial_sync');
  await expect.poll(() => features.isEnabled('a')).toBe(true);
  state.flags = [plain('b')];
  for (const stream of service.streams) stream.end();
  await expect.poll(() => features.getAll()).toEqual({ b: true });
});

test.each(['fails', 'hangs'])('a kill gets through while the anonymous evaluation %s', async (batch) => {
  const { features, state } = await start([plain('f')]);
  Object.assign(state, { batch, flags: [plain('f', { enabled: false })] });
  void features.refresh();
  await expect.poll(() => features.explain('f').reason).toBe('disabled');
});

test('a flag that gains targeting is off until its anonymous answer comes', async () => {
  const { features, state } = await start([plain('f')], { pollIntervalMs: 10 });
  Object.assign(state, { batch: 'fails', flags: [flag('f')] });
  await expect.poll(() => [features.isEnabled('f'), features.status().state]).toEqual([false, 'stale']);
});

test('a flag that is not understood is reported, spares the others, and can still be killed', async () => {
  const { features, state } = await start([plain('f'), plain('g')]);
  state.flags = [plain('f', { type: 'novel', enabled: false }), plain('g')];
  await features.refresh();
  expect(features.getAll()).toEqual({ f: false, g: true });
  expect(features.status().sources[0]?.problems).toMatchObject([{ path: ['flags', 'f'] }]);
});

test('a refused key, an unreadable list or a bad option fails the start', async () => {
  const service = await standIn((_, response) => response.writeHead(401).end());
  const options = { ...KEYS, baseUrl: service.url };
  await expect(startClient(flagifySource(options))).rejects.toThrow(/401/);
  service.respond = () => ({});
  await expect(startClient(flagifySource(options))).rejects.toThrow(/not a list of flags/);
  for (const name of [
    'projectKey',
    'publicKey',
    'secretKey',
    'baseUrl',
    'pollIntervalMs',
    'stream',
    'name',
  ]) {
    expect(() => flagifySource({ ...options, [name]: '' })).toThrow(`"${name}"`);
  }
});
