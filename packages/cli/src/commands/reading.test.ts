import { headgate } from '@headgate/testkit/cli';
import { tempFolder } from '@headgate/testkit/folders';
import { describe, expect, test } from 'vitest';

const FLAGS = `
segments:
  paid: { conditions: [{ field: plan, operator: in, value: [pro] }] }
flags:
  base: { rules: [{ segment: paid }], meta: { owner: core, tags: [x] } }
  beta:
    requires: base
    rules:
      - { id: qa, testing: true }
      - { id: bond, conditions: [{ field: userId, operator: equals, value: "007" }] }
      - { id: later, from: 2030-01-01 }
    environments: { test: { enabled: false } }
    meta: { kind: release, expires: 2027-01-01 }
  theme: { default: light, overrides: [{ path: [acme, core], value: dark }] }
  plain: true
`;
const run = (line, options, files = {}) =>
  headgate(tempFolder({ 'flags.yaml': FLAGS, ...files }), `${line} --format json`, options).then((each) =>
    each.json(),
  );

describe('eval', () => {
  test.each([
    ['beta --at 2027-01-01', { reason: 'prerequisite_failed' }],
    ['beta --ctx plan=pro --at 2027-01-01', { value: false, reason: 'default' }],
    ['beta --ctx plan=pro --ctx userId=007', { ruleId: 'bond' }],
    ['beta --ctx {"plan":["pro"]} --at 2030-01-01', { ruleId: 'later' }],
    ['beta --ctx @- --include-testing', { ruleId: 'qa' }],
    ['beta --env test', { reason: 'disabled' }],
    ['theme --ctx hierarchy=acme,core', { value: 'dark' }],
  ])('%s', async (line, decision) => {
    expect((await run(`eval ${line}`, { stdin: '{ "plan": "pro" }' })).result).toMatchObject(decision);
  });

  test('notes a misspelt attribute', async () => {
    expect((await run('eval base --ctx plna=pro')).diagnostics).toMatchObject([
      { severity: 'note', message: expect.stringContaining('plna') },
    ]);
  });
});

test.each([
  ['--state targeted', ['base', 'beta', 'theme']],
  ['--state killed --env test', ['beta']],
  ['--owner core --tag x', ['base']],
  ['--kind release', ['beta']],
  ['--expired --at 2027-01-02', ['beta']],
  ['--expired --at 2026-01-02', []],
  ['LAI', ['plain']],
])('list %s', async (filters, keys) => {
  expect((await run(`list ${filters}`)).result.flags.map(({ key }) => key)).toEqual(keys);
});

test('explain gives the steps, the attributes of prerequisites too, and each way to another answer', async () => {
  const { result } = await run('explain beta --ctx plan=pro --ctx userId=u1 --at 2026-01-01');
  expect(result.walk.map(({ text }) => text.split(':')[0])).toEqual([
    'unless base is enabled',
    'rule qa',
    'rule bond',
    'rule later',
    'otherwise',
  ]);
  expect(result.attributes.map(({ field }) => field)).toEqual(['includeTesting', 'userId', 'plan']);
  expect(result.pitfalls).toEqual(['Rule qa is a testing rule.']);
  expect(result.alternatives.map(({ changes }) => changes.map(({ field, to }) => [field, to]))).toEqual([
    [['includeTesting', true]],
    [['userId', '007']],
    [['the time', '2030-01-01T00:00:00Z']],
  ]);
});

test.each([
  ['theme --ctx hierarchy=acme,core', ['hierarchy']],
  ['both --ctx userId=u1 --ctx orgId=o1', ['email']],
])('explain %s changes no more than it must', async (line, fields) => {
  const more = `  both: { rules: [{ conditions: [{ field: email, operator: exists }], percentage: 50, bucketBy: email }], percentage: 0.0001 }`;
  const { result } = await run(`explain ${line}`, {}, { 'flags.yaml': FLAGS + more });
  expect(result.alternatives[0].changes.map(({ field }) => field)).toEqual(fields);
});

describe('refs', () => {
  const scan = async (code, name = 'a.ts') =>
    (
      await run(
        'refs src',
        {},
        { [`src/${name}`]: code, 'src/node_modules/x.js': "requireFeature('dependency')" },
      )
    ).result;

  test.each([
    "requireFeature('nope')",
    "requireFeature({ any: ['plain', `nope`] }, { variant: 'a' })",
    'whenFeature("nope", router)',
    "app.get('/', { config: { feature: 'nope' } }, handler)",
    "maintenanceMode({ except: ['/x'], flag: 'nope' })",
    "c.get('featureConfig').isEnabled('nope')",
    "req.featureConfig?.getVariant('nope', 'control')",
  ])('finds the unknown key in %s', async (code) => {
    expect((await scan(code)).unknown).toEqual(['nope']);
  });

  test('passes over comments, built keys and other objects', async () => {
    const code =
      "// requireFeature('a') 'theme'\nrequireFeature('b-' + x); form.getValue('c'); map.get('d'); const r = /'theme'/;";
    expect(await scan(code)).toMatchObject({ unknown: [], references: {} });
  });

  test('counts a prerequisite as used, and reads JSX', async () => {
    expect(await scan(`<p>it's</p>;\n<Flag name="beta" />`, 'a.tsx')).toMatchObject({
      unused: ['theme', 'plain'],
      references: { beta: ['src/a.tsx:2'] },
    });
  });
});
