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

test('one user who keeps retrying does not trip it, and old failures are forgotten', () => {
  const window = new FailureWindow(DEFAULT_LIMITS);
  const results = Array.from({ length: 5000 }, (_, at) =>
    window.add(at % 10 === 0, at % 20 === 0, at % 20 === 0 ? 'stuck' : `u${at}`, at),
  );
  for (let hour = 1; hour <= 100; hour++) results.push(window.add(true, true, undefined, hour * 3_600_000));
  expect(results.filter(Boolean)).toEqual([]);
});
