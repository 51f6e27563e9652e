export type Interval = readonly [low: number, high: number];

export interface Sample {
  readonly units: number;
  readonly conversions: number;
}

/** The chance that chi-square exceeds `x`. With whole degrees of freedom, the incomplete gamma function is a finite sum. */
export function chiSquareTail(x: number, degrees: number): number {
  const half = x / 2;
  if (half === 0) return 1;
  const isOdd = degrees % 2 === 1;
  let logTerm = -half + (isOdd ? Math.log(2 * Math.sqrt(half / Math.PI)) : 0);
  let tail = isOdd ? erfc(Math.sqrt(half)) : 0;
  for (let shape = isOdd ? 1.5 : 1; shape <= degrees / 2; shape++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log(half / shape);
  }
  return Math.min(1, tail);
}

/** For `x` of 0 or more: by a series near 0, and a continued fraction beyond. */
function erfc(x: number): number {
  const scale = Math.exp(-x * x) / Math.sqrt(Math.PI);
  let value = 0;
  if (x < 2) {
    for (let n = 0, term = x; n < 60; n++, term *= (2 * x * x) / (2 * n + 1)) value += term;
    return 1 - 2 * scale * value;
  }
  for (let n = 100; n > 0; n--) value = n / 2 / (x + value);
  return scale / (x + value);
}

/** How many standard errors a two-sided interval reaches: 1.96 for 0.95. */
export function criticalZ(confidence: number): number {
  let [low, high] = [0, 40];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (chiSquareTail(middle ** 2, 1) > 1 - confidence) low = middle;
    else high = middle;
  }
  return low;
}

/** Pearson's test of counts against weights above 0. */
export function goodnessOfFit(
  counts: readonly number[],
  weights: readonly number[],
): { chiSquare: number; pValue: number; expected: number[] } {
  const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
  const expected = weights.map((weight) => (sum(counts) * weight) / sum(weights));
  const chiSquare = sum(expected.map((each, index) => ((counts[index] ?? 0) - each) ** 2 / each));
  return {
    chiSquare,
    pValue: weights.length > 1 ? chiSquareTail(chiSquare, weights.length - 1) : 1,
    expected,
  };
}

/** Wilson's interval for a rate. */
export function rateInterval({ units, conversions }: Sample, z: number): Interval {
  const middle = (conversions + z ** 2 / 2) / (units + z ** 2);
  const reach =
    (z * Math.sqrt((conversions * (units - conversions)) / units + z ** 2 / 4)) / (units + z ** 2);
  return [Math.max(0, middle - reach), Math.min(1, middle + reach)];
}

/** Newcombe's interval for the difference of two rates, which holds also where one is 0. */
export function differenceInterval(a: Sample, b: Sample, z: number): Interval {
  const [p, q] = [a.conversions / a.units, b.conversions / b.units];
  const [[pLow, pHigh], [qLow, qHigh]] = [rateInterval(a, z), rateInterval(b, z)];
  return [p - q - Math.hypot(p - pLow, qHigh - q), p - q + Math.hypot(pHigh - p, q - qLow)];
}

/** Katz's interval for the ratio of two rates, less 1. Undefined if either has no conversion. */
export function liftInterval(a: Sample, b: Sample, z: number): Interval | undefined {
  if (a.conversions === 0 || b.conversions === 0) return undefined;
  const ratio = a.conversions / a.units / (b.conversions / b.units);
  const reach = z * Math.sqrt(1 / a.conversions - 1 / a.units + 1 / b.conversions - 1 / b.units);
  return [ratio * Math.exp(-reach) - 1, ratio * Math.exp(reach) - 1];
}
