import { clientOf } from '@headgate/testkit/clients';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const matcher = async (...conditions) => {
  const features = await clientOf({ flags: { f: { rules: [{ conditions }] } } });
  return (context) => features.isEnabled('f', context);
};

// operator, the rule's value, attributes that match, attributes that do not
const table = [
  ['equals', 'pro', ['pro', ['free', 'pro']], ['Pro', 'pro ', '', 0, {}, [], [['pro']]]],
  ['equals', 42, [42, '42', '42.0', 42n, ['42']], [43, '42px', '', ' 42', '0x2a', true, {}]],
  ['equals', 0, [0, '0', -0], ['', false, []]],
  ['equals', true, [true, 'true'], [false, 1, 'yes', 'TRUE']],
  ['equals', '007', ['007'], [7, '7']],
  ['equals', '42', ['42', 42], ['42.0']],
  ['equals', '', [''], [0, false, []]],
  ['notEquals', 'pro', ['free', '', 0, [], ['free'], {}], ['pro', ['free', 'pro']]],
  ['in', ['a', 2, false], ['a', 2, '2', false, 'false', ['x', 'a']], ['b', '', 0, [], {}]],
  ['in', [], [], ['a', '', []]],
  ['notIn', ['a', 2], ['b', '', [], ['b', 3]], ['a', '2', ['b', 'a']]],
  ['contains', 'or', ['world', ['a', 'or']], ['OR', '', true, {}, []]],
  ['startsWith', ['44', '+44'], ['4420', 4420, '+441'], ['144', '', {}]],
  [
    'endsWith',
    '@corp.example',
    ['a@corp.example', '@corp.example'],
    ['a@corp.example.org', 'example', '', 1],
  ],
  ['gt', 9, [10, '10', '9.5', 10n, [1, 10], '1e2'], [9, '9', 'a', '', true, [], {}, Number.NaN, '10px']],
  ['gte', '9', [9, '9'], [8.9, '']],
  ['lt', 9, [8, '-1', 0], [9, '10', '', false, []]],
  ['lte', 9, [9, '9.0'], [9.1, '']],
  [
    'semver',
    '>=2.0.0',
    ['2.0.0', 'v2.1.0', '10.0.0', '2.1.0-beta.1', '2.1', '3'],
    ['1.10.0', '2.0.0-rc.1', 'two', '', 2],
  ],
  [
    'before',
    '2027-01-01T00:00:00Z',
    ['2026-12-31', '2027-01-01T00:30:00+01:00', '2026-12-31T23:59:59', new Date(0), 0, '1700000000000'],
    ['2027-01-01', '2026-02-30', '01/02/2020', 'soon', '', true, new Date(Number.NaN)],
  ],
  ['after', 1000, [1001, new Date(1001), '2020-01-01'], [1000, '']],
  ['matches', ['^a+$', 'z\\d'], ['aaa', 'xz1'], ['aab', 'A', '', {}]],
  [
    'cidr',
    ['192.0.2.0/24', '2001:db8::/32', '198.51.100.7', '::ffff:203.0.113.0/120'],
    ['192.0.2.9', '::ffff:192.0.2.9', '2001:db8::1', '198.51.100.7', '203.0.113.4', '2001:db8::1%eth0'],
    ['192.0.3.1', '2001:db9::1', '198.51.100.8', '192.0.521', '0xc0.0.2.1', '', 3221225985],
  ],
  ['exists', undefined, ['', 0, false, [], {}, [null]], []],
];

describe('operators', () => {
  it.each(table)('%s %j', async (operator, value, matching, others) => {
    const holds = await matcher({ field: 'x', operator, value });
    expect(matching.filter((x) => !holds({ x }))).toEqual([]);
    expect([...others, null, undefined].filter((x) => holds({ x }))).toEqual([]);
    expect(holds({})).toBe(false);
    expect((await matcher({ not: { field: 'x', operator, value } }))({})).toBe(true);
  });

  it.each([
    ['equals', 'Pro', 'pRO'],
    ['in', ['A', 'B'], 'b'],
    ['contains', 'OR', 'wOrld'],
    ['endsWith', '.COM', 'a.Com'],
    ['matches', '^a$', 'A'],
  ])('%s can ignore case', async (operator, value, x) => {
    expect((await matcher({ field: 'x', operator, value, ignoreCase: true }))({ x })).toBe(true);
  });

  it('finishes a pattern that would make a backtracking engine run for ever', async () => {
    const holds = await matcher({ field: 'x', operator: 'matches', value: '^(a+)+$' });
    expect(holds({ x: `${'a'.repeat(5000)}!` })).toBe(false);
  });

  it('decides without an error for any attribute, and the same with a trace', async () => {
    const flags = Object.fromEntries(
      table.map(([operator, value], index) => [
        index,
        { rules: [{ conditions: [{ field: 'x', operator, value }] }] },
      ]),
    );
    const features = await clientOf({ flags });
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
    });
    fc.assert(
      fc.property(anything, (x) => {
        for (const key of Object.keys(flags)) {
          const { enabled, reason } = features.explain(key, { x });
          expect(reason).not.toBe('error');
          expect(features.isEnabled(key, { x })).toBe(enabled);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('fields', () => {
  it('reads an own key first, then a dotted path', async () => {
    const holds = await matcher({ field: 'org.plan', operator: 'equals', value: 'pro' });
    expect(holds({ org: { plan: 'pro' } })).toBe(true);
    expect(holds({ 'org.plan': 'free', org: { plan: 'pro' } })).toBe(false);
    expect(holds({ org: null })).toBe(false);
  });

  it.each(['constructor', '__proto__', 'toString'])('treats %s as an ordinary name', async (field) => {
    const exists = await matcher({ field, operator: 'exists' });
    expect(exists({})).toBe(false);
    expect(exists(JSON.parse(`{"${field}": 1}`))).toBe(true);
    expect((await matcher({ field: `a.${field}`, operator: 'exists' }))({ a: {} })).toBe(false);
  });

  it('agrees with plain logic on random trees of all, any and not', async () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('a', 'b', 'c').map((field) => ({ field, operator: 'equals', value: true })),
        fc.record({ all: fc.array(tie('tree'), { maxLength: 3 }) }),
        fc.record({ any: fc.array(tie('tree'), { maxLength: 3 }) }),
        fc.record({ not: tie('tree') }),
      ),
    }));
    const truth = (node, context) => {
      if (node.all) return node.all.every((each) => truth(each, context));
      if (node.any) return node.any.some((each) => truth(each, context));
      return node.not ? !truth(node.not, context) : context[node.field];
    };
    const contexts = fc.record({ a: fc.boolean(), b: fc.boolean(), c: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(
        tree,
        contexts,
        async (node, context) => (await matcher(node))(context) === truth(node, context),
      ),
      { seed: 2, numRuns: 200 },
    );
  });
});
