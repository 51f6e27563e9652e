import { simulateCanary } from '@headgate/tooling/simulations/canary';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS, FailureWindow } from './window.ts';

const trips = (simulation) => simulateCanary(() => new FailureWindow(DEFAULT_LIMITS), simulation);

test.each([
  ['from the start', 0, (_) => [0.1, 0.2, 0.01], 70, 200],
  ['over a noisy baseline', 0, (_) => [0.1, 0.2, 0.05], 150, 400],
  ['after a healthy five minutes', 30_000, (at) => [0.1, at < 30_000 ? 0.01 : 0.2, 0.01], 70, 250],
  ['with no control group', 0, (_) => [1, 0.2, 0], 120, 350],
])('catches one failure in five %s', (_name, faultAt, traffic, median, worst) => {
  const runs = faultAt ? 100 : 500;
  const needed = trips({ runs, requests: faultAt + 10_000, traffic, faultAt });
  expect(needed).toHaveLength(runs);
  expect(needed[runs / 2]).toBeLessThanOrEqual(median);
  expect(needed[runs * 0.99 - 1]).toBeLessThanOrEqual(worst);
});

test.each([
  ['at 10% exposure', (_) => [0.1, 0.01, 0.01]],
  ['at 50% with many errors', (_) => [0.5, 0.1, 0.1]],
  ['at 100%', (_) => [1, 0.01, 0]],
  ['through an outage of both groups', (at) => (at % 20_000 > 15_000 ? [0.1, 0.6, 0.6] : [0.1, 0.01, 0.01])],
  ['when an outage begins as exposure jumps', (at) => (at < 20_000 ? [0.01, 0.01, 0.01] : [0.9, 0.5, 0.5])],
  ['when it starts at 90% during an outage', (_) => [0.9, 0.3, 0.3]],
])('a healthy rollout %s trips in under a hundredth of runs', (_name, traffic) => {
  expect(trips({ runs: 300, requests: 50_000, traffic }).length).toBeLessThan(3);
});

test.each([
  [2, 2, 0.5, 90],
  [3, 30, 0.1, 100],
  [8, 8, 0.5, 130],
  [2, 0, 1, 140],
  [3, 0, 1, 140],
  [8, 0, 1, 170],
])(
  'catches a feature that fails for all its %i users, beside %i others',
  (exposed, control, share, worst) => {
    for (const faultAt of [0, 1000]) {
      const traffic = (at) => [share, at < faultAt ? 0 : 1, 0.01];
      const needed = trips({ runs: 50, requests: 3000, users: [exposed, control], traffic, faultAt });
      expect(needed).toHaveLength(50);
      expect(needed.at(-1)).toBeLessThanOrEqual(worst + (faultAt ? 50 : 0));
    }
  },
);

test('catches one failure in five among a few users', () => {
  expect(trips({ runs: 50, requests: 3000, users: [8, 70], traffic: () => [0.1, 0.2, 0] })).toHaveLength(50);
});

const healthy = (exposure) => () => [exposure, 0.01, 0.01];
const outage = (before, during, rate) => (at) => (at < 1100 ? [before, 0.01, 0.01] : [during, rate, rate]);

test.each([
  [
    'one retrying client, the only exposed user',
    { users: [0, 50], retrying: [1, 1], traffic: healthy(0.02) },
  ],
  [
    'one retrying client beside one healthy user',
    { users: [1, 2], retrying: [1, 0.9], traffic: healthy(0.5) },
  ],
  ['one retrying client, with no control group', { users: [2, 0], retrying: [1, 0.9], traffic: healthy(1) }],
  ['three retrying clients among many', { users: [50, 500], retrying: [3, 0.8], traffic: healthy(0.1) }],
  ['five retrying clients among many', { users: [500, 500], retrying: [5, 0.5], traffic: healthy(0.5) }],
  ['a few users with a noisy baseline', { users: [8, 2], traffic: () => [0.2, 0.1, 0.1] }],
  ['an outage of four users', { users: [2, 2], traffic: outage(0.5, 0.5, 1) }],
  ['an outage with a small, busy control group', { users: [8, 2], traffic: outage(0.2, 0.2, 1) }],
  ['a partial outage of a few users', { users: [8, 2], traffic: outage(0.2, 0.2, 0.6) }],
  ['an outage in which the exposed retry faster', { users: [8, 8], traffic: outage(0.5, 0.95, 1) }],
])('sits out %s', (_name, simulation) => {
  expect(trips({ runs: 50, requests: 3000, ...simulation })).toEqual([]);
});

test('one user who keeps retrying does not trip it, and old failures are forgotten', () => {
  const window = new FailureWindow(DEFAULT_LIMITS);
  const results = Array.from({ length: 5000 }, (_, at) =>
    window.add(at % 10 === 0, at % 20 === 0, at % 20 === 0 ? 'stuck' : `u${at}`, at),
  );
  for (let hour = 1; hour <= 100; hour++) results.push(window.add(true, true, undefined, hour * 3_600_000));
  expect(results.filter(Boolean)).toEqual([]);
});
