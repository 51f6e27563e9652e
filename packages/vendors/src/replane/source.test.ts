import { startClient } from '@headgate/testkit/clients';
import { QUICK_RETRIES, standIn } from '@headgate/testkit/stand-in';
import { Replane } from '@replanejs/sdk';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { replaneSource } from './source.ts';

const sdkKey = 'rp_secret';
const quiet = { debug() {}, info() {}, warn() {}, error() {} };
const config = (name: string, value: unknown, ...conditions: unknown[]) => ({
  name,
  value,
  overrides: conditions.map((each) => ({ name: 'o', value: true, conditions: [each] })),
});

async function start(configs: unknown[]) {
  const service = await standIn((_, response) => {
    service.openStream(response);
    response.write(`data: ${JSON.stringify({ type: 'init', configs })}\n\n`);
  });
  return {
    service,
    ...(await startClient(replaneSource({ sdkKey, baseUrl: service.url, ...QUICK_RETRIES }))),
  };
}

test.each([
  ['user-1', 'seed-a', 215541599],
  ['user-2', 'seed-a', 3824185006],
  [42, 'seed-a', 4092567688],
  [true, 's', 3847335714],
  ['用户é', 'seed-a', 2513148694],
])('segments %s with seed %s at hash %i', async (id, seed, hash) => {
  const at = (offset: number) => ((hash + offset) / 2 ** 32) * 100;
  const { features } = await start([
    config('f', false, {
      operator: 'segmentation',
      property: 'id',
      seed,
      fromPercentage: at(-0.5),
      toPercentage: at(0.5),
    }),
  ]);
  expect(features.explain('f', { id })).toMatchObject({ value: true, reason: 'split', ruleId: 'o' });
  expect(features.explain('f', { id: Object.create(null) }).reason).toBe('default');
});

test.each([
  ['10', 'less_than', 9, true],
  [1, 'in', ['1'], false],
  [0, 'equals', '', true],
  [16, 'equals', '0x10', true],
])('%j %s %j is %s', async (a, operator, value, expected) => {
  const { features } = await start([config('f', false, { operator, property: 'a', value })]);
  expect(features.isEnabled('f', { a })).toBe(expected);
});

test('follows changes past a bad record, and sees deletions when it reconnects', async () => {
  const configs = [config('limit', 10), config('old', true)];
  const { service, features } = await start(configs);
  for (const stream of service.streams) stream.write('data: {\n\n');
  await expect.poll(() => features.status().sources[0]?.error).toMatch(/not JSON/);
  service.send({ type: 'config_change', config: config('limit', 20) });
  await expect.poll(() => features.getAll()).toEqual({ limit: 20, old: true });
  expect(service.requests).toHaveLength(1);
  configs.pop();
  for (const stream of service.streams) stream.end();
  await expect.poll(() => features.getAll()).toEqual({ limit: 10 });
  expect(service.requests[1]).toMatchObject({
    headers: { authorization: 'Bearer rp_secret' },
    body: '{"currentConfigs":[],"requiredConfigs":[]}',
  });
});

test('reports what it cannot understand, and serves the rest', async () => {
  const { features } = await start([
    config('bad', true, { operator: 'and' }),
    config('new', 1, { operator: 'near' }),
  ]);
  expect(features.getAll()).toEqual({ new: 1 });
  expect(features.status().sources[0]?.problems.map(({ path }) => path[1])).toEqual(['bad', 'new']);
});

test('refuses an empty key, and names a rejected one', async () => {
  const { url: baseUrl } = await standIn((_, response) => response.writeHead(401).end());
  expect(() => replaneSource({ sdkKey: '', baseUrl })).toThrow(/sdkKey/);
  await expect(startClient(replaneSource({ sdkKey, baseUrl }))).rejects.toThrow(/401/);
});

test("agrees with Replane's SDK on 30,000 random cases", async () => {
  const operators = [
    'equals',
    'in',
    'not_in',
    'less_than',
    'less_than_or_equal',
    'greater_than',
    'greater_than_or_equal',
    'future',
  ];
  const scalar = fc.constantFrom<unknown>(
    0,
    1,
    9,
    16,
    -2.5,
    '',
    '1',
    '9',
    '10',
    '0x10',
    'true',
    'false',
    'é',
    true,
    false,
    null,
    undefined,
  );
  const value = fc.oneof(scalar, scalar, fc.array(scalar));
  const property = fc.constantFrom('userId', 'a', 'a.b');
  const condition = (depth: number): fc.Arbitrary<unknown> =>
    depth === 0
      ? fc.record({
          operator: fc.constantFrom(...operators, 'segmentation'),
          property,
          value,
          seed: fc.string(),
          fromPercentage: fc.nat(50),
          toPercentage: fc.nat(100),
        })
      : fc.oneof(
          condition(0),
          fc.record({ operator: fc.constant('not'), condition: condition(depth - 1) }),
          fc.record({
            operator: fc.constantFrom('and', 'or'),
            conditions: fc.array(condition(depth - 1), { maxLength: 3 }),
          }),
        );
  const configs = fc
    .sample(
      fc.array(fc.array(condition(2), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 3 }),
      { seed: 1, numRuns: 500 },
    )
    .map((lists, index) => ({
      name: `c${index}`,
      value: 'base',
      overrides: lists.map((conditions, at) => ({ name: `o${at}`, value: at || null, conditions })),
    }));
  const { service, features } = await start(configs);
  const sdk = new Replane({ logger: quiet });
  onTestFinished(() => sdk.disconnect());
  await sdk.connect({ baseUrl: service.url, sdkKey, connectTimeoutMs: 30_000 });

  const counts = new Map<unknown, number>();
  for (const context of fc.sample(fc.record({ userId: scalar, a: value, 'a.b': scalar }), {
    seed: 2,
    numRuns: 60,
  })) {
    const theirs = configs.map(({ name }) => sdk.get(name, { context: context as never }));
    expect(configs.map(({ name }) => features.explain(name, context as never).value)).toEqual(theirs);
    for (const answer of theirs) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  }
  for (const answer of ['base', null, 1, 2]) expect(counts.get(answer)).toBeGreaterThan(300);
  for (const operator of [...operators, 'segmentation', 'and', 'or', 'not'])
    expect(JSON.stringify(configs)).toContain(`"operator":"${operator}"`);
}, 30_000);
