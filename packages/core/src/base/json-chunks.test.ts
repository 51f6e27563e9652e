import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonInSlices } from './json-chunks.ts';

test('JSON that is written in slices is what JSON.stringify gives', async () => {
  const anything = fc.anything({ withDate: true, withNullPrototype: true, withBoxedValues: true });
  for (const [value, levels] of fc.sample(fc.tuple(anything, fc.nat(4)), { seed: 1, numRuns: 500 }))
    expect(await jsonInSlices({ value }, levels)).toBe(JSON.stringify({ value }));
});
