import { clientOf } from '@headgate/testkit/clients';
import fc from 'fast-check';
import reference from 'murmurhash3js-revisited';
import { afterEach, describe, expect, it, vi } from 'vitest';

const murmur = (text, seed) => reference.x86.hash32(Buffer.from(text), seed);
const hash = (salt, unit) => murmur(String(unit), murmur(salt, 0));
const users = Array.from({ length: 100_000 }, (_, index) => ({ userId: `user-${index}` }));
const share = (test) => (users.filter(test).length / users.length) * 100;
const variants = { control: 'c', a: 'a', b: 'b' };
const split = (weights, rule = {}) => ({
  variants,
  defaultVariant: 'control',
  rules: [{ split: weights, ...rule }],
});

afterEach(() => vi.useRealTimers());

describe('bucketing', () => {
  it('puts these users where it always has', async () => {
    const features = await clientOf({
      flags: { checkout: { percentage: 50 }, copy: split({ control: 34, a: 33, b: 33 }) },
    });
    const rows = ['user-1', 'user-2', 'user-3', 42, 'zoë', '用户😀'].map((userId) => {
      const { position } = features.explain('checkout', { userId }).trace[0];
      return `${userId} ${position} ${features.getVariant('copy', 'none', { userId })}`;
    });
    expect(rows).toMatchInlineSnapshot(`
      [
        "user-1 73.4321151394397 a",
        "user-2 7.211252208799124 a",
        "user-3 80.74781564064324 a",
        "42 76.51898714248091 b",
        "zoë 78.20915991906077 a",
        "用户😀 71.93115428090096 b",
      ]
    `);
  });

  it('follows the documented formulas, computed with another MurmurHash3, for any text', async () => {
    const weights = { control: 50, a: 30.5, b: 19.5 };
    const text = fc.oneof(
      fc.string({ minLength: 1 }),
      fc.string({ unit: 'binary', minLength: 1 }),
      fc.constant('a\ud800'),
    );
    await fc.assert(
      fc.asyncProperty(text, fc.array(fc.oneof(text, fc.integer())), async (salt, units) => {
        const features = await clientOf({
          flags: { p: { salt, percentage: 50 }, s: { salt, ...split(weights) } },
        });
        for (const userId of units) {
          expect(features.explain('p', { userId }).trace[0].position).toBe(
            (hash(salt, userId) / 2 ** 32) * 100,
          );
          const score = (name) =>
            -Math.log((hash(`${salt}:split:${name}`, userId) + 0.5) / 2 ** 32) / weights[name];
          expect(features.getVariant('s', '', { userId })).toBe(
            Object.keys(weights).sort((x, y) => score(x) - score(y))[0],
          );
        }
      }),
      { seed: 3, numRuns: 100 },
    );
  });

  it('rolls out evenly and independently, and drops nobody when raised', async () => {
    const { isEnabled } = await clientOf({
      flags: { one: { percentage: 10 }, two: { percentage: 10 }, raised: { salt: 'one', percentage: 20 } },
    });
    expect(share((user) => isEnabled('one', user))).toBeCloseTo(10, 0);
    expect(Math.abs(share((user) => isEnabled('one', user) && isEnabled('two', user)) - 1)).toBeLessThan(
      0.12,
    );
    expect(share((user) => isEnabled('one', user) && !isEnabled('raised', user))).toBe(0);
  });

  it('matches weights inside a percentage, and moves units only out of the variant that shrinks', async () => {
    const { explain, getVariant } = await clientOf({
      flags: {
        before: { salt: 's', ...split({ control: 90, a: 5, b: 5 }) },
        after: { salt: 's', ...split({ control: 80, a: 10, b: 10 }) },
        some: { salt: 's', ...split({ a: 3, b: 1, control: 0 }, { percentage: 10 }) },
      },
    });
    expect(share((user) => getVariant('after', '', user) === 'a')).toBeCloseTo(10, 0);
    expect(
      share((user) => ![getVariant('after', '', user), 'control'].includes(getVariant('before', '', user))),
    ).toBe(0);
    expect(share((user) => getVariant('some', '', user) === 'a')).toBeCloseTo(7.5, 0);
    expect(share((user) => getVariant('some', '', user) === 'b')).toBeCloseTo(2.5, 0);
    expect(explain('after', users[0])).toMatchObject({ reason: 'split', ruleId: 'rules[0]' });
  });

  it('never shares a unit between disjoint ranges of a layer', async () => {
    const inLayer = (range) => ({ rules: [{ layer: { name: 'checkout', range } }] });
    const { isEnabled } = await clientOf({ flags: { x: inLayer([0, 50]), y: inLayer([50, 100]) } });
    expect(share((user) => isEnabled('x', user) === isEnabled('y', user))).toBe(0);
    expect(share((user) => isEnabled('x', user) !== hash('layer:checkout', user.userId) < 2 ** 31)).toBe(0);
    expect([isEnabled('x'), isEnabled('y')]).toEqual([false, false]);
  });

  it('gives a whole organisation one answer', async () => {
    const { isEnabled } = await clientOf({ flags: { f: { bucketBy: 'org.id', percentage: 50 } } });
    const answers = (id) =>
      new Set(users.slice(0, 50).map((user) => isEnabled('f', { ...user, org: { id } })));
    const all = Array.from({ length: 20 }, (_, id) => answers(id));
    expect(all.every((each) => each.size === 1)).toBe(true);
    expect(new Set(all.flatMap((each) => [...each])).size).toBe(2);
  });

  it.each([undefined, null, '', {}, ['u1'], Number.NaN])(
    'keeps a unit of %j out of every partial rollout',
    async (userId) => {
      const { isEnabled, getVariant } = await clientOf({
        flags: {
          nearly: { percentage: 99.999 },
          all: { percentage: 100 },
          rule: { rules: [{ percentage: 99.9 }] },
          s: split({ a: 1 }),
        },
      });
      expect(['nearly', 'rule', 'all'].map((key) => isEnabled(key, { userId }))).toEqual([
        false,
        false,
        true,
      ]);
      expect(getVariant('s', '', { userId })).toBe('control');
    },
  );

  it('ramps with the clock', async () => {
    const { isEnabled } = await clientOf({
      flags: { f: { percentage: { from: 10, to: 50, start: '2027-01-01', end: '2027-01-05' } } },
    });
    vi.useFakeTimers({ toFake: ['Date'] });
    for (const [day, percent] of [
      ['2026-01-01', 10],
      ['2027-01-02', 20],
      ['2028-01-01', 50],
    ]) {
      vi.setSystemTime(day);
      expect(
        share((user) => isEnabled('f', user) !== (hash('f', user.userId) / 2 ** 32) * 100 < percent),
      ).toBe(0);
    }
  });
});
