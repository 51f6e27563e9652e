import { startClient } from '@headgate/testkit/clients';
import { standIn } from '@headgate/testkit/stand-in';
import { expect, test } from 'vitest';
import { sylphxSource } from './source.ts';

const named = (kind, specs) =>
  Object.entries(specs).map(([id, spec]) => ({ name: `orgs/o/projects/p/envs/e/${kind}/${id}`, spec }));
const flag = (...rules) => ({ default_value: false, rules: rules.map((rule) => ({ value: true, ...rule })) });
const when = (attribute, operator, value) => ({ conditions: [{ attribute, operator, value }] });

async function start(flags, segments = {}) {
  const service = await standIn(() => ({
    etag: 'e1',
    config_flags: named('config_flags', flags),
    config_segments: named('config_segments', segments),
  }));
  const source = sylphxSource({
    apiKey: 'sylphx-secret',
    org: 'o',
    project: 'p',
    environment: 'e',
    baseUrl: service.url,
  });
  return { service, ...(await startClient(source)) };
}

test.each([
  ['new-feature', { userId: 'user-1' }, 49],
  ['new-feature', { anonymousId: 'user-2' }, 92],
  ['checkout', { user_id: 'user-1', anonymousId: 'a' }, 60],
  ['checkout', { userId: 42 }, 39],
  ['checkout', { userId: '用户' }, 65],
])('%s puts %j in bucket %i', async (key, context, bucket) => {
  const { features } = await start({ [key]: flag({ percentage: bucket }, { percentage: bucket + 1 }) });
  expect(features.explain(key, context)).toMatchObject({ ruleId: '1', reason: 'split' });
});

test('buckets by a named attribute, and skips a rollout that has no subject', async () => {
  const { features } = await start({ checkout: flag({ percentage: 40, bucket_attribute: 'org.id' }, {}) });
  expect(
    [{ org: { id: 42 } }, { userId: 42 }].map((context) => features.explain('checkout', context).ruleId),
  ).toEqual(['0', '1']);
});

test.each([
  ['equals', { a: [1] }, { a: [1] }, { a: ['1'] }],
  ['not_equals', 1, '1', 1],
  ['in', ['a', [1]], [1], 'A'],
  ['not_in', ['a'], 'A', 'a'],
  ['greater_than', '9', '10', 9],
  ['greater_or_equal', 'b', 'b', 'a'],
  ['less_than', 5, '4', 'four'],
  ['less_or_equal', 5, 5, true],
  ['contains', 'RO', 'pro', ['pro']],
  ['contains', 'pro', ['free', 'pro'], 'free'],
  ['not_contains', 'RO', 'free', 'pro'],
  ['starts_with', 'P', 'pro', 'up'],
  ['ends_with', 'O', 'pro', 'on'],
  ['matches', '^p.o$', 'PRO', 'prop'],
  ['semver_greater_than', '1.9.0', 'v1.10.0', '1.10'],
  ['semver_greater_or_equal', '2.0.0', '2.0.0', '2.0.0-rc.1'],
  ['semver_less_than', '2.0.0-rc.10', '2.0.0-rc.9', '2.0.0'],
  ['semver_less_or_equal', 'v2.0.0', '2.0.0', '2.0.1'],
])('%s %j takes %j and not %j', async (operator, value, yes, no) => {
  const { features } = await start({ f: flag(when('a', operator, value)) });
  const missing = operator === 'not_in' || operator === 'not_contains';
  expect([yes, no, null, undefined].map((a) => features.isEnabled('f', { a }))).toEqual([
    true,
    false,
    missing,
    missing,
  ]);
});

test('lets exclusion beat inclusion, and inclusion beat conditions', async () => {
  const { features } = await start(
    {
      in: flag(when(undefined, 'in_segment', 'beta')),
      empty: flag(when('', 'in_segment', 'empty')),
      unknown: flag(when('', 'not_in_segment', 'gone')),
    },
    { beta: { included: ['u1', 'u2'], excluded: ['u2'], ...when('plan', 'equals', 'pro') }, empty: {} },
  );
  const contexts = [{ userId: 'u1' }, { userId: 'u2', plan: 'pro' }, { plan: 'pro' }, { userId: 'u3' }];
  expect(contexts.map((context) => features.isEnabled('in', context))).toEqual([true, false, true, false]);
  expect(features.getAll({ userId: 'u3' })).toEqual({ in: false, empty: false, unknown: true });
});

test('serves the default of a disabled flag, and reports a flag that it cannot understand', async () => {
  const { features } = await start({
    off: { enabled: false, default_value: 5, rules: [{ value: 6 }] },
    odd: flag(when('a', 'near', 1)),
  });
  expect(features.getAll()).toEqual({ off: 5 });
  expect(features.status().sources[0].problems).toMatchObject([{ path: ['flags', 'odd'] }]);
});

test('keeps its etag through "not modified" and through a rejected answer', async () => {
  const { features, service } = await start({ f: flag({}) });
  for (const [answer, state] of [
    [{ not_modified: true }, 'fresh'],
    [{ etag: 'e2', config_flags: 1 }, 'stale'],
    [{}, 'stale'],
  ]) {
    service.respond = () => answer;
    await features.refresh();
    expect([features.status().state, features.isEnabled('f')]).toEqual([state, true]);
    expect(service.requests.at(-1).url.search).toBe('?if_none_match=e1');
  }
  expect(service.requests[0].url.pathname).toBe('/v1/orgs/o/projects/p/envs/e/config_flags:snapshot');
  expect(service.requests[0].headers.authorization).toBe('Bearer sylphx-secret');
});
