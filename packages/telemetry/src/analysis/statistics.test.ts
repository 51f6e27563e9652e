import { seededRandom } from '@headgate/tooling/simulations/random';
import { expect, test } from 'vitest';
import {
  chiSquareTail,
  criticalZ,
  differenceInterval,
  goodnessOfFit,
  liftInterval,
  rateInterval,
} from './statistics.ts';

const z = criticalZ(0.95);
const sample = (conversions, units) => ({ conversions, units });
const rounded = (interval) => interval.map((each) => Number(each.toFixed(4)));

test.each([
  [1, 3.841, 0.05],
  [1, 10.828, 0.001],
  [2, 13.816, 0.001],
  [3, 16.266, 0.001],
  [4, 9.488, 0.05],
  [5, 15.086, 0.01],
  [9, 4.168, 0.9],
  [30, 59.703, 0.001],
])('the tabulated chi-square for %i degrees, %f, has a tail of %f', (degrees, x, tail) => {
  expect(chiSquareTail(x, degrees) / tail).toBeCloseTo(1, 3);
});

test("gives the normal table's critical values, and the fit of Mendel's peas", () => {
  expect([z, criticalZ(0.99)]).toEqual([expect.closeTo(1.959964, 5), expect.closeTo(2.575829, 5)]);
  expect(goodnessOfFit([315, 108, 101, 32], [9, 3, 3, 1])).toMatchObject({
    chiSquare: expect.closeTo(0.47, 3),
    pValue: expect.closeTo(0.9254, 3),
  });
});

test("gives the intervals of Newcombe's 1998 examples", () => {
  expect(
    [sample(81, 263), sample(0, 20), sample(1, 29)].map((each) => rounded(rateInterval(each, z))),
  ).toEqual([
    [0.2553, 0.3662],
    [0, 0.1611],
    [0.0061, 0.1718],
  ]);
  expect(rounded(differenceInterval(sample(56, 70), sample(48, 80), z))).toEqual([0.0524, 0.3339]);
  expect(rounded(differenceInterval(sample(10, 10), sample(0, 20), z))).toEqual([0.6791, 1]);
});

test('in simulation, intervals cover the truth 19 times in 20, and a fair split alarms once in 1,000', () => {
  const random = seededRandom(3);
  const draw = (units, rate) => {
    let conversions = 0;
    for (let unit = 0; unit < units; unit++) if (random() < rate) conversions++;
    return { units, conversions };
  };
  const RUNS = 20_000;
  const counts = { rate: 0, lift: 0, difference: 0, alarms: 0 };
  const covers = ([low, high], truth) => Number(low <= truth && truth <= high);
  for (let run = 0; run < RUNS; run++) {
    const [a, b] = [draw(800, 0.15), draw(1000, 0.1)];
    counts.rate += covers(rateInterval(a, z), 0.15);
    counts.lift += covers(liftInterval(a, b, z), 0.5);
    counts.difference += covers(differenceInterval(a, b, z), 0.05);
    counts.alarms += Number(goodnessOfFit([b.conversions, 1000 - b.conversions], [10, 90]).pValue < 0.001);
  }
  for (const covered of [counts.rate, counts.lift, counts.difference])
    expect(Math.abs(covered / RUNS - 0.95)).toBeLessThan(0.01);
  expect(Math.abs(counts.alarms - 20)).toBeLessThan(15);
});
