import { memoryClient, startClient } from '@headgate/testkit/clients';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memorySource } from '../entries/index.ts';

test('a flag is enabled just when all that it leads to is, and none of that is unknown or circular', async () => {
  const keys = [...'abcdef'];
  const flag = fc.record({
    requires: fc.subarray([...keys, 'gone'], { maxLength: 2 }),
    kind: fc.constantFrom('on', 'on', 'rule', 'rule', 'off'),
  });
  const forms = {
    on: { default: true },
    off: { default: false },
    rule: { rules: [{ conditions: [{ field: 'in', operator: 'exists' }] }] },
  };
  for (const given of fc.sample(fc.array(flag, { minLength: 6, maxLength: 6 }), { seed: 8, numRuns: 300 })) {
    // One source a flag, since a single document may hold no cycle.
    const valid = given.map((each, at) => ({
      ...each,
      requires: each.requires.filter((key) => key !== keys[at]),
    }));
    const sources = valid.map(({ requires, kind }, at) => ({
      ...memorySource({ flags: { [keys[at]]: { ...forms[kind], requires } } }),
      name: keys[at],
    }));
    const { features } = await startClient(sources);
    for (const context of [{}, { in: 1 }]) {
      const isOn = (key, trail = []) => {
        const { kind = 'off', requires = [] } = valid[keys.indexOf(key)] ?? {};
        return (
          !trail.includes(key) &&
          (kind === 'on' || (kind === 'rule' && 'in' in context)) &&
          requires.every((each) => isOn(each, [...trail, key]))
        );
      };
      const expected = keys.map((key) => isOn(key));
      expect(keys.map((key) => features.isEnabled(key, context))).toEqual(expected);
      expect(keys.map((key) => features.explain(key, context).enabled)).toEqual(expected);
    }
  }
});

test('in a dense graph, each prerequisite is checked once, and a kill at the bottom reaches the top', async () => {
  const flags = {};
  for (let level = 0; level < 30; level++)
    for (let at = 0; at < 4; at++)
      flags[`${level}-${at}`] = {
        percentage: 100,
        bucketBy: 'id',
        ...(level && { requires: [0, 1, 2, 3].map((each) => `${level - 1}-${each}`) }),
      };
  const { features, source } = await memoryClient(flags);
  expect(
    features.explain('29-0', { id: 1 }).trace.filter(({ step }) => step === 'prerequisite'),
  ).toHaveLength(29 * 4);
  expect(features.isEnabled('29-0', { id: 1 })).toBe(true);
  source.set('0-3', { enabled: false });
  expect(features.explain('29-0', { id: 1 }).reason).toBe('prerequisite_failed');
  expect(features.isEnabled('29-0', { id: 1 })).toBe(false);
});
