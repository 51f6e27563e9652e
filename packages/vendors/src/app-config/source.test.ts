import { type AgentContext, appConfigAgent, parseContext } from '@headgate/testkit/app-config-agent';
import { startClient } from '@headgate/testkit/clients';
import { QUICK_RETRIES, standIn } from '@headgate/testkit/stand-in';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appConfigSource } from './source.ts';

const PROFILE = {
  application: 'shop/eu',
  environment: 'live',
  profile: 'my flags',
  accessToken: 'agent-token',
};
const PRO = { plan: 'pro' };
const search = { enabled: true, limit: 20 };
const REST = { _variant: 'rest', enabled: false };
const BETA = { _variant: 'beta', enabled: true, tone: 'warm' };
const banner = ({ plan }: AgentContext) => (plan === 'pro' ? BETA : REST);

async function start(options = {}, cacheMs = 0) {
  const agent = appConfigAgent({ ...PROFILE, flags: { search, banner } });
  const service = await standIn(agent.respond);
  const source = appConfigSource({
    ...PROFILE,
    ...QUICK_RETRIES,
    baseUrl: service.url,
    pollIntervalMs: 0,
    ...options,
  });
  const client = await startClient(source, { remote: { cacheMs, timeoutMs: 20_000 } });
  const headersFor = async (context: Record<string, unknown>) => {
    await client.features.evaluate('banner', context);
    return service.requests.at(-1)?.headers ?? {};
  };
  return { ...client, agent, service, headersFor };
}

test('basic flags are polled, and never asked about', async () => {
  const { features, service } = await start();
  expect(await features.evaluate('search', PRO)).toMatchObject({
    enabled: true,
    value: search,
    payload: { limit: 20 },
  });
  expect(service.requests.map(({ url }) => url.pathname)).toEqual([
    '/applications/shop%2Feu/environments/live/configurations/my%20flags',
  ]);
});

test('a poll brings a kill', async () => {
  const { features, agent } = await start({ pollIntervalMs: 10 });
  agent.deploy({ search: { enabled: false } });
  await expect.poll(() => features.explain('search').reason).toBe('disabled');
});

test('the agent decides variants, also where the default one is off', async () => {
  const { features, service } = await start();
  expect(features.explain('banner', PRO)).toMatchObject({ enabled: false, variant: 'rest' });
  expect(await features.evaluate('banner', PRO)).toMatchObject({
    enabled: true,
    variant: 'beta',
    reason: 'targeting_match',
    payload: { tone: 'warm' },
  });
  expect(await features.evaluate('banner', { plan: 'free' })).toMatchObject({
    variant: 'rest',
    reason: 'default',
  });
  expect(service.requests.at(-1)?.url.search).toBe('?flag=banner');
});

test.each(['Configuration-Version', 'ConfigurationVersion'])(
  'a new %s changes only multi-variant flags',
  async (header) => {
    const { features, service } = await start({}, 60_000);
    const changes: unknown[] = [];
    features.subscribe(({ keys }) => void changes.push(keys));
    await features.evaluate('banner', PRO);
    for (const version of ['a', 'a', 'b']) {
      service.respond = (_, response) =>
        response.setHeader(header, version).end(JSON.stringify({ search, banner: REST }));
      await features.refresh();
    }
    expect(changes).toEqual([['banner'], ['banner']]);
    expect((await features.evaluate('banner', PRO)).variant).toBe('rest');
  },
);

const missing = (field: string) =>
  JSON.stringify({
    Reason: 'InvalidParameters',
    Details: { [field]: { banner: { Problem: 'NoSuchFlag' } } },
  });
test.each([
  [400, missing('Value'), 'not_found'],
  [400, missing('InvalidParameters'), 'not_found'],
  [200, '', 'not_found'],
  [200, JSON.stringify({ search }), 'not_found'],
  [200, JSON.stringify({ search, banner: BETA }), 'targeting_match'],
  [200, '{"enabled":"yes"}', 'error'],
  ...[400, 401, 403, 404, 500, 502, 504].map((status): [number, string, string] => [
    status,
    'not JSON',
    'error',
  ]),
])('an answer of %i %s gives %s', async (status, body, reason) => {
  const { features, service } = await start();
  service.respond = (_, response) => response.writeHead(status).end(body);
  expect((await features.evaluate('banner', PRO)).reason).toBe(reason);
});

test.each([
  [
    { plan: 'pro', seats: 12, beta: true, city: 'Zürich, CH' },
    'plan="pro", seats=12, beta=true, city="Z\\u00fcrich, CH"',
  ],
  [{ name: 'x,admin=true' }, 'name="x,admin=true"'],
  [{ userId: null, plan: undefined, hierarchy: ['acme'] }, undefined],
])('%j is sent as %s', async (context, header) => {
  const { headersFor, service } = await start();
  expect((await headersFor(context)).context).toBe(header);
  expect(service.requests).toHaveLength(2);
});

test('the user id goes under the name that rules use, and as the entity id', async () => {
  const { headersFor } = await start({ userIdKey: 'uid' });
  expect(await headersFor({ userId: 'u1' })).toMatchObject({ context: 'uid="u1"', 'entity-id': 'u1' });
  expect(await headersFor({ uid: 7 })).toMatchObject({ context: 'uid=7', 'entity-id': '7' });
  for (const userId of ['用户', 'a\r\nb', 'x'.repeat(2049)])
    expect((await headersFor({ userId }))['entity-id']).toMatch(/^[\da-f]{64}$/);
});

test('a context that cannot be sent fails alone, and is not held against the agent', async () => {
  const { features, service } = await start();
  const values = [null, [1], {}, Number.NaN, Number.POSITIVE_INFINITY, 'x'.repeat(9000)];
  const keys = ['', '1a', 'a b', 'a=1, admin', 'a\n', 'é'];
  for (const bad of [...values.map((value) => ({ value })), ...keys.map((key) => ({ [key]: 1 }))]) {
    expect(await features.evaluate('banner', { ...PRO, ...bad })).toMatchObject({
      enabled: false,
      reason: 'error',
    });
  }
  expect(service.requests).toHaveLength(1);
  expect((await features.evaluate('banner', PRO)).enabled).toBe(true);
});

test('any context round-trips, and no value can add a pair or a header', async () => {
  const { headersFor } = await start();
  const pieces = [
    '"',
    '\\',
    ', plan=pro',
    '", plan="pro',
    '\r\nx-admin: 1',
    '\0',
    '\x7f',
    '\ud800',
    '😀',
    '\\u0022',
  ];
  const text = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 3 })))
    .map((parts) => parts.join(''));
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const key = fc.oneof(fc.stringMatching(/^[A-Z_][\w.-]{0,6}$/), fc.constantFrom('__proto__', 'constructor'));
  const pairs = fc.array(fc.tuple(key, fc.oneof(text, number, fc.boolean())), { maxLength: 5 });
  const names = Object.keys(await headersFor({ userId: 'u1' }));
  const used = new Set();
  await fc.assert(
    fc.asyncProperty(text, pairs, async (id, entries) => {
      const context = Object.fromEntries([...entries, ['userId', `u${id}`]]);
      const headers = await headersFor(context);
      expect(headers.context).toMatch(/^[ -~]+$/);
      expect(Object.entries(parseContext(String(headers.context)) ?? {})).toEqual(Object.entries(context));
      expect(Object.keys(headers)).toEqual(names);
      for (const piece of pieces) if (id.includes(piece)) used.add(piece);
    }),
    { seed: 2772, numRuns: 400 },
  );
  expect(used.size).toBe(pieces.length);
});

test('a flag that is not understood is reported, spares the others, and can still be killed', async () => {
  const { features, service } = await start();
  service.respond = () => ({ search: { enabled: false, _variant: 1 }, ['__proto__']: search });
  await features.refresh();
  expect([features.isEnabled('search'), features.isEnabled('__proto__')]).toEqual([false, true]);
  expect(features.status().sources[0]?.problems).toMatchObject([{ path: ['flags', 'search'] }]);
});

test('a wrong token, an unknown profile or a bad option fails the start', async () => {
  await expect(start({ accessToken: 'wrong' })).rejects.toThrow(/401/);
  await expect(start({ profile: 'other' })).rejects.toThrow(/404/);
  for (const name of [...Object.keys(PROFILE), 'baseUrl', 'userIdKey', 'pollIntervalMs', 'name']) {
    await expect(start({ [name]: '' })).rejects.toThrow(`"${name}"`);
  }
});
