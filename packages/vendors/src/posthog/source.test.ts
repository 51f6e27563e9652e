import { startClient } from '@headgate/testkit/clients';
import { QUICK_RETRIES, standIn } from '@headgate/testkit/stand-in';
import { describe, expect, it, vi } from 'vitest';
import { fraction } from './bucket.ts';
import { postHogSource } from './source.ts';

const KEYS = { projectKey: 'phc_project', secretKey: 'phs_secret' };
const flag = (key, properties: object[] = [], filters = {}) => ({
  key,
  active: true,
  filters: { groups: [{ properties }], ...filters },
});
const inCohort = (value) => ({ type: 'cohort', key: 'id', value });
const needs = (key) => ({
  type: 'flag',
  key,
  operator: 'flag_evaluates_to',
  value: true,
  dependency_chain: [key],
});
const PRO = { type: 'person', key: 'plan', operator: 'exact', value: ['pro'] };
const variants = Object.entries({ a: 50, b: 25, c: 25 }).map(([key, share]) => ({
  key,
  rollout_percentage: share,
}));
const CHECKOUT = flag('checkout', [], {
  groups: [{ rollout_percentage: 60 }],
  multivariate: { variants },
  payloads: { a: '{"n":1}', b: '0', c: 'text' },
});

async function start(flags, cohorts = {}, options = {}) {
  const state = { flags, cohorts, reply: {} };
  const service = await standIn(({ method }) =>
    method === 'POST'
      ? state.reply
      : { flags: state.flags, cohorts: state.cohorts, group_type_mapping: { 0: 'company' } },
  );
  const client = await startClient(
    postHogSource({ ...KEYS, ...QUICK_RETRIES, baseUrl: service.url, ...options }),
  );
  return {
    ...client,
    service,
    state,
    asked: () => service.requests.filter(({ method }) => method === 'POST'),
  };
}

describe('local evaluation', () => {
  it.each([
    ['user-1', 0.4483424540878856, 0.5740189872301985, 0.17805599206573022, 'b'],
    ['user-2', 0.9006545106960968, 0.3536156998472821, 0.928387330790184, false],
    ['user-12', 0.2669962588458698, 0.2299235158714534, 0.06396690286273199, 'a'],
    ['bob', 0.15686114784118715, 0.9162677192952718, 0.670885430958927, 'c'],
    ['zoë', 0.44515929107829005, 0.8250273122446791, 0.1543954849555491, 'c'],
  ])('buckets %s as PostHog does', async (id, rollout, variant, holdout, value) => {
    expect([`checkout.${id}`, `checkout.${id}variant`, `holdout-${id}`].map(fraction)).toEqual([
      rollout,
      variant,
      holdout,
    ]);
    const { features } = await start([
      CHECKOUT,
      flag('held', [], { holdout: { id: 3, exclusion_percentage: 16 } }),
    ]);
    for (const name of ['userId', 'distinctId', 'distinct_id']) {
      expect(features.explain('checkout', { [name]: id })).toMatchObject({
        value,
        enabled: value !== false,
        reason: 'split',
        ruleId: 'condition-1',
      });
    }
    expect(features.explain('held', { userId: id })).toMatchObject({
      enabled: true,
      value: holdout <= 0.16 ? 'holdout-3' : true,
    });
  });

  it('serves JSON, zero and plain text as payloads, and none when off', async () => {
    const { features } = await start([CHECKOUT]);
    const payloads = ['user-12', 'user-1', 'bob', 'user-2'].map((userId) =>
      features.getPayload('checkout', { userId }),
    );
    expect(payloads).toEqual([{ n: 1 }, 0, 'text', undefined]);
    expect(Object.isFrozen(payloads[0])).toBe(true);
  });

  it.each([
    [['5'], '5', true],
    [['5'], 5, undefined],
    [[5], '5', undefined],
    [['false'], 'banana', true],
    [['null'], null, true],
    [['pro'], Symbol('pro'), undefined],
  ])('compares %j with %s', async (value, plan, expected) => {
    const { features } = await start([flag('f', [{ ...PRO, value }])], {}, { onlyEvaluateLocally: true });
    expect(features.explain('f', { userId: 'u', plan }).value).toBe(expected);
  });

  it('negates inside a cohort, and announces a change to it only for the flags that use it', async () => {
    const leaf = { type: 'person', key: 'country', operator: 'exact', value: ['DE'], negation: true };
    const cohorts = { 7: { type: 'OR', values: [{ type: 'AND', values: [leaf] }] } };
    const { features, state } = await start(
      [flag('f', [inCohort(7)]), flag('g', [needs('f')]), CHECKOUT],
      cohorts,
    );
    expect(['FR', 'de'].map((country) => features.isEnabled('g', { country }))).toEqual([true, false]);
    const [user, other] = [vi.fn(), vi.fn()];
    features.subscribe('g', user);
    features.subscribe('checkout', other);
    await features.refresh();
    state.cohorts = { 7: {} };
    await features.refresh();
    expect([user.mock.calls.length, other.mock.calls.length]).toEqual([1, 0]);
  });

  it('keeps anonymous callers out of buckets, and never asks about them', async () => {
    const { features, asked } = await start([CHECKOUT, flag('all'), flag('pro', [PRO])]);
    expect(['checkout', 'all'].map((key) => features.isEnabled(key))).toEqual([false, true]);
    expect((await features.evaluate('pro', {})).reason).toBe('error');
    expect(asked()).toEqual([]);
  });

  it('reports broken flags and cycles, obeys a kill, and serves the rest', async () => {
    const { features, state } = await start([flag('killed'), flag('kept')], {
      1: { type: 'AND', values: [inCohort(1)] },
    });
    state.flags = [
      { key: 'killed', active: false, filters: 3 },
      flag('kept', [], { groups: 3 }),
      flag('loop', [inCohort(1)]),
      flag('__proto__'),
      null,
    ];
    await features.refresh();
    expect(['killed', 'kept', 'loop', '__proto__'].map((key) => features.isEnabled(key))).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect(JSON.stringify(features.status())).toMatch(/filters\.groups.*form a cycle/);
  });

  it('evaluates a dependency once, however many paths lead to it', async () => {
    const flags = Array.from({ length: 30 }, (_, at) =>
      flag(`f${at}`, at ? [needs(`f${at - 1}`), needs(`f${at - 1}`), needs(`f${at - 1}`)] : []),
    );
    expect((await start(flags)).features.isEnabled('f29', { userId: 'u' })).toBe(true);
  });
});

describe('remote evaluation', () => {
  const ON = {
    flags: {
      f: { enabled: true, variant: 'b', reason: { condition_index: 0 }, metadata: { payload: '{}' } },
    },
  };

  it('asks only where local evaluation is inconclusive', async () => {
    const { features, state, asked } = await start([flag('f', [PRO])]);
    state.reply = ON;
    expect((await features.evaluate('f', { userId: 1, plan: 'free' })).value).toBe(false);
    const context = {
      userId: 1,
      age: 3,
      groups: { company: 'acme' },
      groupProperties: { company: { size: 9 } },
    };
    expect(features.isEnabled('f', context)).toBe(false);
    expect(await features.evaluate('f', context)).toMatchObject({
      enabled: true,
      variant: 'b',
      payload: {},
      ruleId: 'condition-1',
    });
    expect(asked().map(({ url, headers }) => [url.pathname + url.search, headers.authorization])).toEqual([
      ['/flags/?v=2', undefined],
    ]);
    expect(JSON.parse(asked()[0]?.body ?? '')).toEqual({
      token: 'phc_project',
      distinct_id: '1',
      person_properties: { age: 3 },
      groups: { company: 'acme' },
      group_properties: { company: { $group_key: 'acme', size: 9 } },
      flag_keys_to_evaluate: ['f'],
      evaluation_runtime: 'server',
      geoip_disable: true,
    });
  });

  it.each([
    ['a static cohort', flag('f', [inCohort(9)])],
    ['continuity', { ...flag('f'), ensure_experience_continuity: true }],
    ['super groups', flag('f', [], { super_groups: [{}] })],
    ['enrolment', flag('f', [], { feature_enrollment: true })],
    ['a circular dependency', flag('f', [needs('f')])],
  ])('leaves %s to PostHog, unless told to stay local', async (_, definition) => {
    const remote = await start([definition]);
    remote.state.reply = { featureFlags: { f: 'b' }, featureFlagPayloads: { f: '[1]' } };
    expect(await remote.features.evaluate('f', { userId: 'u' })).toMatchObject({ value: 'b', payload: [1] });
    const local = await start([definition], {}, { onlyEvaluateLocally: true });
    expect(await local.features.evaluate('f', { userId: 'u' })).toMatchObject({
      enabled: false,
      reason: 'error',
    });
    expect(local.asked()).toEqual([]);
  });

  it.each([
    [{ flags: {}, quotaLimited: ['feature_flags'] }, 'error'],
    [{ flags: {}, errorsWhileComputingFlags: true }, 'error'],
    [{ flags: { f: { enabled: false, failed: true } } }, 'error'],
    [{}, 'error'],
    [{ flags: {} }, 'not_found'],
    [{ flags: { f: { enabled: false } } }, 'default'],
  ])('reads %j as %s', async (reply, reason) => {
    const { features, state } = await start([flag('f', [PRO])]);
    state.reply = reply;
    expect(await features.evaluate('f', { userId: 'u' })).toMatchObject({ enabled: false, reason });
  });

  it('does not send a context that is not JSON', async () => {
    const { features, asked } = await start([flag('f', [PRO])]);
    expect((await features.evaluate('f', { userId: 'u', tags: new Set() })).reason).toBe('error');
    expect(asked()).toEqual([]);
  });
});

describe('polling', () => {
  it.each([401, 402, 429, 500])('keeps its flags through a %i, and recovers on a 304', async (status) => {
    const { features, service, logs } = await start([]);
    const healthy = ({ headers }, response) => {
      if (headers['if-none-match'] === '"1"') return response.writeHead(304).end();
      response.setHeader('etag', '"1"');
      return { flags: [flag('f')] };
    };
    service.respond = healthy;
    await features.refresh();
    service.respond = (_, response) => response.writeHead(status).end();
    await Promise.allSettled([features.refresh()]);
    expect([features.status().state, features.isEnabled('f')]).toEqual(['stale', true]);
    service.respond = healthy;
    await expect.poll(() => features.status().state).toBe('fresh');
    expect(features.isEnabled('f')).toBe(true);
    expect(service.requests.at(-1)).toMatchObject({
      url: { pathname: '/flags/definitions', search: '?token=phc_project&send_cohorts' },
      headers: { authorization: 'Bearer phs_secret', 'if-none-match': '"1"' },
    });
    expect(logs.join()).not.toMatch(/ph[cs]_/);
  });

  it.each([
    ['projectKey', ''],
    ['projectKey', 'phs_secret'],
    ['secretKey', ' '],
    ['baseUrl', 'posthog'],
    ['pollIntervalMs', -1],
    ['onlyEvaluateLocally', 'yes'],
  ])('refuses %s: %j', (name, value) => {
    expect(() => postHogSource({ ...KEYS, [name]: value })).toThrow(name);
  });
});
