import { headgate } from '@headgate/testkit/cli';
import { tempFolder } from '@headgate/testkit/folders';
import { expect, test } from 'vitest';

const is = (field, value, operator = 'equals') => ({ field, operator, value });
const when = (...conditions) => ({ conditions });
const layered = (range, more) => ({ rules: [{ layer: { name: 'l', range }, ...more }] });
const rules = (...list) => ({ f: { rules: list } });

async function findings(flags, segments, options = '') {
  const folder = tempFolder({ 'flags.json': JSON.stringify({ flags, segments }) });
  const result = await headgate(folder, `lint --at 2027-01-01 --format json ${options}`.trim());
  const found = result.json().diagnostics.map(({ code, path }) => `${code} ${path.slice(1).join('.')}`);
  expect(result.code).toBe(found.length > 0 ? 1 : 0);
  return found;
}

test.each([
  [
    'a rule after one for everyone',
    rules({ percentage: 5 }, when(is('a', 'x'))),
    'unreachable_rule f.rules.1',
  ],
  [
    'a narrower rule after a wider',
    rules(when(is('a', ['x', 'y'], 'in')), when(is('a', 'x'), is('b', 'z'))),
    'unreachable_rule f.rules.1',
  ],
  [
    'a rule that two others cover',
    rules(when(is('n', 5, 'lt')), when(is('n', 5, 'gte')), when(is('n', 9, 'gt'))),
    'unreachable_rule f.rules.2',
  ],
  [
    'a repeated pattern',
    rules(when(is('a', '^x', 'matches')), when(is('a', '^x', 'matches'))),
    'unreachable_rule f.rules.1',
  ],
  ['a contradiction', rules(when(is('a', 'x'), is('a', 'x', 'notEquals'))), 'unreachable_rule f.rules.0'],
  ['two values at once', rules(when(is('a', 'x'), is('a', 'y'))), 'needs_list f.rules.0'],
  ['a rule that has ended', rules({ until: '2026-01-01' }), 'unreachable_rule f.rules.0'],
  ['a percentage for nobody', { f: { rules: [{}], percentage: 5 } }, 'unreachable_percentage f.percentage'],
  [
    'a fraction',
    { f: { environments: { test: { percentage: 0.25 } } } },
    'likely_fraction f.environments.test.percentage',
  ],
  [
    'an inherited mistake, once',
    { f: { percentage: 0.5, environments: { a: {}, b: {} } } },
    'likely_fraction f.percentage',
  ],
  ['a testing rule', rules({ testing: true }), 'testing_rule f.rules.0.testing'],
  ['an expired flag', { f: { meta: { expires: '2026-12-31' } } }, 'expired f.meta.expires'],
  ['a missing prerequisite', { f: { requires: 'g' } }, 'unknown_prerequisite f.requires.0'],
  [
    'two types',
    { ...rules(when(is('a', 'x'))), g: { rules: [when(is('a', 3, 'gt'))] } },
    'mixed_attribute_types g.rules.0',
  ],
  ['an overlap', { a: layered([0, 50]), b: layered([40, 60]) }, 'layer_overlap b.rules.0.layer'],
  [
    'an overlap in one environment',
    { a: layered([0, 50]), b: { environments: { test: layered([40, 60]) } } },
    'layer_overlap b.environments.test.rules.0.layer',
  ],
  [
    'a layer with two units',
    { a: layered([0, 50]), b: layered([50, 60], { bucketBy: 'orgId' }) },
    'layer_overlap b.rules.0.layer',
  ],
])('reports %s', async (_name, flags, finding) => {
  expect(await findings(flags)).toEqual([finding]);
});

test.each([
  ['a wider rule after a narrower', rules(when(is('a', 'x')), when(is('a', ['x', 'y'], 'in')))],
  [
    'a rule after a scheduled or layered one',
    rules({ from: '2028-01-01' }, { layer: { name: 'l', range: [0, 50] } }, {}),
  ],
  [
    'patterns that it cannot compare',
    rules(when(is('a', '^x$', 'matches')), when(is('a', '^x+$', 'matches'))),
  ],
  ['a small percentage with its sign', { f: { percentage: '0.25%' }, g: { percentage: 1 } }],
  ['a ramp held at 0', { f: { percentage: { from: 0, to: 0, start: '2027-01-01', end: '2027-02-01' } } }],
  ['ranges that touch', { a: layered([0, 50]), b: layered([50, 100]) }],
  [
    'one range at two times',
    { a: layered([0, 50], { until: '2028-01-01' }), b: layered([0, 50], { from: '2028-01-01' }) },
  ],
])('accepts %s', async (_name, flags) => {
  expect(await findings(flags)).toEqual([]);
});

test('a segment is used through another, unless that one is unused too', async () => {
  const segments = { a: when({ segment: 'b' }), b: when(is('x', 'y')), c: when({ segment: 'd' }), d: when() };
  expect(await findings(rules({ segment: 'a' }), segments)).toEqual(['unused_segment c', 'unused_segment d']);
});

test('applies a policy, and ignores what it is told to', async () => {
  const flags = { Bad_Key: { meta: { owner: 'a' }, percentage: 0.5 }, bare: true };
  expect(await findings(flags, {}, '--require owner --key-pattern [a-z-]+ --ignore likely_fraction')).toEqual(
    ['key_pattern Bad_Key', 'missing_meta bare.meta'],
  );
});

test('shows errors and warnings together, each on its line, also as annotations', async () => {
  const folder = tempFolder({ 'my,flags.yaml': 'flags:\n  a: { percentge: 5 }\n  b: { percentage: 0.5 }\n' });
  expect((await headgate(folder, 'lint my,flags.yaml')).stdout).toMatch(
    /^my,flags.yaml:2:8: error .*did you mean "percentage"\? \[unknown_field\]\n {2}2 \| {3}a: \{ percentge: 5 \}\n {4}\| {8}\^\nmy,flags.yaml:3:8: warning/,
  );
  expect((await headgate(folder, 'lint my,flags.yaml --format github')).stdout).toContain(
    '::warning file=my%2Cflags.yaml,line=3,col=8,title=likely_fraction::flags.b.percentage: 0.5 means 0.5%25, not 50%25%0A',
  );
});

test.each(['express', 'fastify', 'koa', 'hono'])('the starter file for %s has no problems', async (name) => {
  const folder = tempFolder({
    'package.json': JSON.stringify({ dependencies: { headgate: '1', [name]: '*' } }),
  });
  expect((await headgate(folder, 'init')).stdout).toContain(`from 'headgate/${name}'`);
  expect(await headgate(folder, 'lint')).toMatchObject({ code: 0, stdout: 'No problems in 2 flags\n' });
});
