import { DataSyncModeEnum, FbClientBuilder } from '@featbit/node-server-sdk';
import { startClient } from '@headgate/testkit/clients';
import { standIn } from '@headgate/testkit/stand-in';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { featBitSource } from './source.ts';

const sdkKey = 'server-secret';
const time = (ms: number) => new Date(ms).toISOString();
const all = (id: string) => ({ variations: [{ id, rollout: [0, 1] }] });
const split = (dispatchKey: string | null, low = 0.3, high = 0.7) => ({
  dispatchKey,
  variations: [
    { id: 'a', rollout: [0, low] },
    { id: 'b', rollout: [low, high] },
    { id: 'c', rollout: [high, 1] },
  ],
});
const when = (property: string, op: string | null, value: string) => ({
  rules: [{ name: 'r', conditions: [{ property, op, value }], ...all('b') }],
});
const flag = (key: string, more = {}) => ({
  id: key,
  key,
  variationType: 'string',
  isEnabled: true,
  variations: ['a', 'b', 'c'].map((id) => ({ id, value: id })),
  disabledVariationId: 'c',
  targetUsers: [],
  rules: [],
  fallthrough: all('a'),
  updatedAt: time(1000),
  ...more,
});
const message = (eventType: string, featureFlags: unknown[], segments: unknown[] = []) => ({
  messageType: 'data-sync',
  data: { eventType, featureFlags, segments },
});

async function start(flags: unknown[], segments?: unknown[]) {
  const service = await standIn(() => message('full', flags, segments));
  return { service, ...(await startClient(featBitSource({ sdkKey, baseUrl: service.url }))) };
}

test.each([
  ['user-1', 0.8097134605050087, 'c'],
  ['user-2', 0.3419624138623476, 'b'],
  ['user-3', 0.050593845546245575, 'a'],
  ['user-4', 0.7709613875485957, 'c'],
  ['zoë', 0.599974247161299, 'b'],
])('dispatches %s at %d', async (id, position, value) => {
  const { features } = await start([flag('checkout', { fallthrough: split(null) })]);
  for (const name of ['userId', 'keyId', 'key']) {
    const decision = features.explain('checkout', { [name]: id });
    expect([decision.value, decision.trace.at(-1)?.position]).toEqual([value, position * 100]);
  }
});

test.each([
  ['abb', 'MatchRegex', '^ab+$', 'b'],
  ['.*', 'MatchRegex', '^ab+$', 'a'],
  ['(', 'MatchRegex', '^ab+$', 'a'],
  ['(', 'NotMatchRegex', '^ab+$', 'b'],
  [undefined, 'Contains', 'x', 'a'],
  [undefined, 'NotContain', 'x', 'b'],
  [undefined, 'StartsWith', 'x', 'a'],
  [undefined, 'EndsWith', 'x', 'a'],
  [undefined, 'MatchRegex', '^$', 'b'],
  ['10px', 'BiggerThan', '5', 'a'],
  [10, 'BiggerThan', '5', 'b'],
])('follows the server: %j %s %j gives %s', async (x, op, value, expected) => {
  const { features } = await start([flag('f', when('x', op, value))]);
  expect(features.explain('f', { userId: 'u', x }).value).toBe(expected);
});

test('hashes a missing dispatch attribute as empty, and splits no anonymous caller', async () => {
  const { features } = await start([flag('byorg', { fallthrough: split('org') }), flag('plain')]);
  expect(features.explain('byorg', { userId: 'u' }).trace.at(-1)?.position).toBeCloseTo(23.64, 1);
  expect([features.getValue('byorg', 'none'), features.getValue('plain', 'none')]).toEqual(['none', 'a']);
});

test('merges newer items, drops archived flags, and takes an empty body as no change', async () => {
  const { service, features } = await start([
    flag('old'),
    flag('same'),
    flag('f', when('User is in segment', null, '["s"]')),
  ]);
  const segment = { id: 's', included: ['u'], excluded: [], rules: [], updatedAt: time(3000) };
  service.respond = () =>
    message(
      'patch',
      [flag('old', { isArchived: true, updatedAt: time(2000) }), flag('same', { isEnabled: false })],
      [segment],
    );
  await features.refresh();
  service.respond = (_, response) => response.end();
  await features.refresh();
  expect(features.getAll({ userId: 'u' })).toEqual({ same: 'a', f: 'b' });
  expect(features.status().state).toBe('fresh');
  expect(service.requests.map(({ url, headers }) => [url.search, headers.authorization])).toEqual(
    [0, 1000, 3000].map((ms) => [`?timestamp=${ms}`, sdkKey]),
  );
});

test('types values, reports a flag that it cannot understand, and obeys a kill on it', async () => {
  const typed = (type: string, value: string) =>
    flag(type, { variationType: type, variations: [{ id: 'a', value }], disabledVariationId: 'a' });
  const { features } = await start([
    typed('boolean', 'True'),
    typed('number', '1.5'),
    typed('json', '[1]'),
    flag('bad', when('x', 'MatchRegex', '(')),
    flag('off', { isEnabled: false, variations: 1 }),
  ]);
  expect(features.getAll()).toEqual({ boolean: true, number: 1.5, json: [1], off: false });
  expect(features.status().sources[0]?.problems.map(({ path }) => path[1])).toEqual(['bad', 'off']);
  expect(() => featBitSource({ sdkKey, baseUrl: '' })).toThrow(/baseUrl/);
});

// The SDK's known defects are kept out of the cases, and covered above: patterns, missing attributes, units, archives.
test("agrees with FeatBit's SDK on 20,000 random cases", async () => {
  const operators =
    'Equal NotEqual Contains NotContain StartsWith EndsWith IsOneOf NotOneOf LessThan LessEqualThan BiggerThan BiggerEqualThan IsTrue IsFalse Future'.split(
      ' ',
    );
  const few = <T>(item: fc.Arbitrary<T>, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
  const text = fc.constantFrom('', 'pro', 'Pro', 'prod', 'ë', '1', '10', '-2.5', '1e1', 'TRUE', 'false');
  const key = fc.nat(20).map((n) => `zoë-${n}`);
  const plain = fc
    .tuple(fc.constantFrom('keyId', 'name', 'x'), fc.constantFrom(...operators), text, few(text))
    .map(([property, op, one, list]) => ({
      property,
      op,
      value: op.endsWith('OneOf') ? JSON.stringify(list) : one,
    }));
  const member = fc.record({
    property: fc.constantFrom('User is in segment', 'User is not in segment'),
    value: few(fc.nat(21)).map((ids) => JSON.stringify(ids.map(String))),
  });
  const dispatch = fc
    .tuple(
      fc.constantFrom(null, ' ', 'keyId', 'x'),
      fc.constantFrom(0, 0.2, 0.5),
      fc.constantFrom(0.5, 0.9, 1),
    )
    .map((each) => split(...each));
  const rule = fc
    .tuple(few(fc.oneof(plain, plain, member), 1), dispatch)
    .map(([conditions, rest]) => ({ conditions, ...rest }));
  const segments = fc
    .sample(
      fc.record({
        included: few(key),
        excluded: few(key),
        rules: few(fc.record({ conditions: few(plain, 1) })),
      }),
      { seed: 1, numRuns: 20 },
    )
    .map((each, id) => ({ ...each, id: String(id), updatedAt: time(1000) }));
  const flags = fc
    .sample(
      fc.record({
        isEnabled: fc.nat(9).map(Boolean),
        targetUsers: few(fc.record({ keyIds: few(key), variationId: fc.constantFrom('a', 'b') })),
        rules: few(rule),
        fallthrough: dispatch,
      }),
      { seed: 2, numRuns: 400 },
    )
    .map((each, index) => flag(`f${index}`, each));
  const { service, features } = await start(flags, segments);
  const sdk = new FbClientBuilder()
    .sdkKey(sdkKey)
    .pollingUri(service.url)
    .streamingUri(service.url)
    .eventsUri(service.url)
    .disableEvents(true)
    .dataSyncMode(DataSyncModeEnum.POLLING)
    .logLevel('none')
    .build();
  onTestFinished(() => sdk.close());
  await sdk.waitForInitialization();

  const counts = new Map<unknown, number>();
  for (const context of fc.sample(fc.record({ userId: key, name: text, x: text }), {
    seed: 3,
    numRuns: 50,
  })) {
    const user = {
      key: context.userId,
      name: context.name,
      customizedProperties: [{ name: 'x', value: context.x }],
    };
    const theirs = await Promise.all(flags.map((each) => sdk.stringVariationDetail(each.key, user, 'none')));
    expect(flags.map((each) => features.getValue(each.key, 'none', context))).toEqual(
      theirs.map(({ value }) => value),
    );
    for (const { kind } of theirs) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  expect([...counts.values()].filter((count) => count > 500)).toHaveLength(4);
  for (const op of operators) expect(JSON.stringify(flags)).toContain(`"op":"${op}"`);
}, 30_000);
