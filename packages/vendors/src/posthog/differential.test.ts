import { startClient } from '@headgate/testkit/clients';
import { standIn } from '@headgate/testkit/stand-in';
import fc from 'fast-check';
import { PostHog } from 'posthog-node';
import { expect, it, onTestFinished, vi } from 'vitest';
import { postHogSource } from './source.ts';

const TEXTS = [
  'pro',
  'PRO',
  'free',
  'Zoë',
  'ZOË',
  'a@corp.io',
  '',
  'null',
  'true',
  'False',
  '5',
  5,
  2.5,
  true,
  false,
];
const LISTS = [['pro', 'free'], ['true'], ['false'], [], ['pro', 5, 'free'], { b: 'x', a: 2.5 }, null];
const NUMBERS = [5, '5', 10, '9.5kg', -1, 'pro', '1e1'];
const DATES = ['2028-03-31T11:00:00Z', '2028-02-29T13:00:00Z', '2028-01-30', '2020-01-01', 1.9e12, 'soon'];
const VERSIONS = [
  '1.2.3',
  'v1.2.3-rc.1',
  '1.2.9',
  '1.3',
  '2',
  '0.0.3',
  '0.0.4',
  '0.2.1',
  '01.2',
  '1..3',
  '1.2.3.4',
];
const PATTERNS = String.raw`^p o$ @corp\.io$ ^\d+(\.\d)?$ [A-Z]{2,} (?:pro|free) ^[^@]+@ ( *a [z-a] (?=p) (p)\1 \bpro (p+)+ ë (?i)pro p++ a{,2} \w{200} [\w-.] ^* .*?o (ro){1,2}`;
const FAMILIES = [
  ['exact is_not', 'plan', [...TEXTS, ...LISTS]],
  [
    'icontains starts_with ends_with not_icontains not_starts_with not_ends_with',
    'plan',
    [...TEXTS, 'o', 'P'],
  ],
  ['regex not_regex', 'plan', ['', ...PATTERNS.split(' ')]],
  ['gt gte lt lte', 'seats', NUMBERS],
  ['is_set is_not_set', 'seats', ['is_set']],
  [
    'is_date_before is_date_after',
    'joined',
    [...DATES, '-2h', '7d', '-3w', '-1m', '-2m', '-1y', '-10000d', true],
  ],
  [
    'semver_eq semver_neq semver_gt semver_gte semver_lt semver_lte semver_tilde semver_caret',
    'app',
    VERSIONS,
  ],
  ['semver_wildcard', 'app', ['1.*', '1.2.*', 'v0.*', '*', '2']],
] as const;
const OPERATORS = FAMILIES.flatMap(([names, key, values]) =>
  names.split(' ').map((operator) => ({ operator, key, values })),
);

const pick = (...values) => fc.constantFrom(...values);
const often = (usual, rare, weight = 6) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const rarely = (arbitrary, weight = 6) => often(pick(undefined), arbitrary, weight);
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });

const property = often(
  pick(...OPERATORS).chain(({ operator, key, values }) =>
    pick(...values).map((value) => ({ type: 'person', key, operator, value })),
  ),
  pick(
    { key: 'distinct_id', operator: 'ends_with', value: '1' },
    { key: '$group_key', value: ['acme'] },
    { key: 'plan', operator: 'from_the_future', value: 'pro' },
  ),
  15,
);
const cohortFilter = (...ids) =>
  fc.record({ type: pick('cohort'), key: pick('id'), value: pick(...ids), operator: pick('in', 'not_in') });
const dependency = fc
  .tuple(pick(['f0'], ['f1'], ['f2'], ['f0', 'f3'], ['f4'], [], ['gone']), pick(true, false, 'a', 'b'))
  .map(([chain, value]) => ({
    type: 'flag',
    key: chain.at(-1) ?? 'f0',
    operator: 'flag_evaluates_to',
    value,
    dependency_chain: chain,
  }));
const tree = (item) => fc.record({ type: pick('AND', 'OR'), values: list(item, 0, 3) });
const negatable = (filter) =>
  fc.tuple(filter, fc.boolean()).map(([leaf, negation]) => ({ ...(leaf as object), negation }));
const flagOf = (filter) =>
  fc.record({
    active: often(pick(true), pick(false), 20),
    ensure_experience_continuity: rarely(pick(true), 30),
    bucketing_identifier: rarely(pick('device_id')),
    filters: fc.record({
      aggregation_group_type_index: rarely(pick(0, 0, 1, 9, null)),
      early_exit: rarely(pick(true), 3),
      holdout: rarely(fc.record({ id: pick(7), exclusion_percentage: pick(0, 30, 100, null) })),
      multivariate: pick(null, null, [50, 25, 25], [33, 33], [0, 100]).map(
        (shares) =>
          shares && { variants: shares.map((share, at) => ({ key: 'abc'[at], rollout_percentage: share })) },
      ),
      payloads: pick({}, { true: '{"n":1}', a: '0', b: 'plain text', c: '[1]' }),
      groups: list(
        fc.record({
          properties: list(filter, 0, 3),
          rollout_percentage: pick(null, 100, 100, 60, 33.3, 0),
          variant: rarely(pick('b', 'missing')),
          aggregation_group_type_index: rarely(pick(0, 1, 9, null)),
        }),
        1,
        3,
      ),
    }),
  });
const targeting = often(property, cohortFilter(1, 2, 3, 4, 99), 3);
const project = fc.record({
  flags: fc.tuple(list(flagOf(targeting), 5, 5), list(flagOf(often(targeting, dependency, 3)), 25, 25)),
  cohorts: fc.record({
    1: tree(negatable(property)),
    2: tree(tree(negatable(property))),
    3: tree(negatable(often(property, cohortFilter(1, 2, 99), 1))),
    4: pick({}),
  }),
});
const properties = fc
  .record({
    plan: often(pick(...TEXTS, ...LISTS), pick(undefined), 12),
    seats: pick(...NUMBERS, null, undefined),
    joined: pick(...DATES, new Date('2028-03-20'), null),
    app: pick(...VERSIONS, null),
    $device_id: pick('d1', 'd2', 'd3', undefined),
  })
  .map((all) => Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)));
const caller = fc.record({
  userId: fc.nat(9999).map((id) => `user-${id}`),
  person: properties,
  groups: pick(
    {},
    { company: 'acme' },
    { company: 'globex', team: 't1' },
    { company: 'initech', team: 't2' },
  ),
  groupProperties: properties.map((company) => ({ company })),
});
const sample = (arbitrary, numRuns, seed) => fc.sample<never>(arbitrary, { numRuns, seed, unbiased: true });

it('agrees with posthog-node on values, payloads and what is inconclusive', {
  timeout: 120_000,
}, async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2028-03-31T12:00:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  // The SDK warns about every inconclusive flag.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const service = await standIn(() => ({ flags: [] }));
  const keys = { projectKey: 'phc_test', secretKey: 'phs_test' };
  const sdk = new PostHog(keys.projectKey, { host: service.url, personalApiKey: keys.secretKey });
  onTestFinished(() => sdk.shutdown());
  await sdk.reloadFeatureFlags();
  const { features } = await startClient(
    postHogSource({ ...keys, baseUrl: service.url, onlyEvaluateLocally: true }),
  );
  const seen = new Map();
  const count = (what) => seen.set(what, (seen.get(what) ?? 0) + 1);

  for (const [seed, { flags: generated, cohorts }] of sample(project, 20, 1).entries() as Iterable<
    [number, Record<string, object[][]>]
  >) {
    const probes = OPERATORS.map(({ operator, key, values }) => ({
      key: operator,
      active: true,
      filters: { groups: [{ properties: [{ key, operator, value: sample(pick(...values), 1, seed)[0] }] }] },
    }));
    const flags = [...(generated ?? []).flat().map((flag, at) => ({ ...flag, key: `f${at}` })), ...probes];
    const group_type_mapping = { 0: 'company', 1: 'team' };
    service.respond = () => ({
      flags,
      cohorts,
      group_type_mapping,
      property_matching_version: 1 + (seed % 2),
    });
    await Promise.all([sdk.reloadFeatureFlags(), features.refresh()]);

    for (const { userId, person, groups, groupProperties } of sample(caller, 20, seed)) {
      const options = {
        personProperties: person,
        groups,
        groupProperties,
        onlyEvaluateLocally: true,
        sendFeatureFlagEvents: false,
      };
      for (const flag of flags) {
        const theirs = await sdk.getFeatureFlagResult(flag.key, userId, options);
        const ours = features.explain(flag.key, { ...(person as object), userId, groups, groupProperties });
        const expected = [
          theirs && (theirs.variant ?? theirs.enabled),
          theirs?.enabled ?? false,
          theirs?.payload ?? undefined,
        ];
        const actual = [ours.value, ours.enabled, ours.payload];
        if (JSON.stringify(actual) !== JSON.stringify(expected)) {
          expect(actual, JSON.stringify({ seed, flag, userId, options })).toEqual(expected);
        }
        count('cases');
        count(`${/^f\d/.test(flag.key) ? 'flag' : flag.key} ${ours.value}`);
      }
    }
  }

  expect(seen.get('cases')).toBeGreaterThanOrEqual(20_000);
  for (const value of [true, false, undefined, 'a', 'b', 'c', 'holdout-7']) {
    expect(seen.get(`flag ${value}`), `flags that gave ${value}`).toBeGreaterThan(50);
  }
  const unseen = OPERATORS.flatMap(({ operator }) => [`${operator} true`, `${operator} false`]).filter(
    (what) => !seen.has(what),
  );
  // An absent property is inconclusive, so these two cannot happen.
  expect(unseen).toEqual(['is_set false', 'is_not_set true']);
  expect(service.requests.every(({ url }) => url.pathname === '/flags/definitions')).toBe(true);
});
