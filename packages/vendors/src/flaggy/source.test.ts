import { startClient } from '@headgate/testkit/clients';
import { standIn } from '@headgate/testkit/stand-in';
import { expect, test } from 'vitest';
import { flaggySource } from './source.ts';

const rule = (segment_key, rollout_percentage = 100, priority = 1) => ({
  priority,
  segment_key,
  rollout_percentage,
});
const flag = (...targeting) => ({ enabled: true, targeting });

async function start(flags, segments = { all: [] }, options = {}) {
  const service = await standIn(() => ({ flags, segments }));
  return {
    service,
    ...(await startClient(flaggySource({ apiKey: 'flaggy-secret', baseUrl: service.url, ...options }))),
  };
}

test.each([
  [{ userId: 'u1' }, 72, 31],
  [{ key: 'u2' }, 72, 14],
  [{ userId: 'u1', plan: 'pro', team: undefined, hierarchy: ['a'] }, 79, 16],
  [{ userId: 'u1', plan: 'pro', age: 30, Beta: true }, 18, 91],
  [{ userId: 'u1', city: '東京' }, 68, 67],
])('puts %j in bucket %i, or in %i by user', async (context, current, byUser) => {
  for (const [bucketByUser, bucket] of [
    [undefined, current],
    [true, byUser],
  ]) {
    const { features } = await start(
      { checkout: flag(rule('at', bucket), rule('above', bucket + 1, 2)) },
      { at: [], above: [] },
      { bucketByUser },
    );
    expect(features.explain('checkout', context).ruleId).toBe('above');
  }
});

test.each([
  ['equals', '30', 30, 31],
  ['not_equals', 'pro', 'Pro', 'pro'],
  ['contains', 'ro', 'pro', 'pRo'],
  ['not_contains', 'ro', 'free', 'pro'],
  ['starts_with', 'tr', true, false],
  ['ends_with', 'ro', 'pro', 'rot'],
])('%s %j takes %j, and neither %j nor a missing attribute', async (operator, value, yes, no) => {
  const { features } = await start({ f: flag(rule('s')) }, { s: [{ attribute: 'a', operator, value }] });
  expect([yes, no, null, undefined].map((a) => features.isEnabled('f', { userId: 'u', a }))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('decides in the order of the SDK', async () => {
  const { features } = await start(
    {
      off: { enabled: false, targeting: [] },
      on: flag(),
      ordered: flag(rule('all', 100, 3), rule('ada', 100, 2), rule('missing', 100, 1)),
    },
    { all: [], ada: [{ attribute: 'key', operator: 'equals', value: 'ada' }] },
  );
  expect(features.getAll()).toEqual({ off: false, on: true, ordered: false });
  expect(['ada', 'bo'].map((userId) => features.explain('ordered', { userId }).ruleId)).toEqual([
    'ada',
    'all',
  ]);
});

test('reports what it cannot understand, and keeps an invalid disabled flag off', async () => {
  const { features } = await start(
    {
      bad: flag(rule('all', 101)),
      killed: { enabled: false },
      partly: flag(rule('odd'), rule('all', 100, 2)),
    },
    { all: [], odd: [{ attribute: 'a', operator: 'near', value: 'x' }] },
  );
  expect(features.status().sources[0].problems.map(({ path }) => path.join('.'))).toEqual([
    'flags.bad',
    'flags.killed',
    'segments.odd',
  ]);
  expect(features.getValue('killed', true)).toBe(false);
  expect(features.explain('partly', { userId: 'u' }).ruleId).toBe('all');
});

test('asks for one environment, and refuses one that Flaggy does not have', async () => {
  const { service } = await start({}, {}, { environment: 'staging' });
  expect(
    service.requests.map(({ url, headers }) => [url.pathname + url.search, headers['x-api-key']]),
  ).toEqual([['/public/manifest?environment=staging', 'flaggy-secret']]);
  expect(() => flaggySource({ apiKey: 'k', baseUrl: service.url, environment: 'prod' })).toThrow(
    'environment',
  );
});
