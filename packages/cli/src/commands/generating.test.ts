import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileSource } from '@headgate/core';
import { fixtureTests } from '@headgate/core/testing';
import { headgate } from '@headgate/testkit/cli';
import { clientOf, startClient } from '@headgate/testkit/clients';
import { save, tempFolder } from '@headgate/testkit/folders';
import { REPOSITORY } from '@headgate/testkit/sandbox';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';

const withFlags = (flags, files) => tempFolder({ 'flags.json': JSON.stringify({ flags }), ...files });
const on = (field, operator, value) => ({ conditions: [{ field, operator, value }] });

const EVERYTHING = {
  operators: {
    rules: [
      on('app.version', 'semver', '>=2.1.0 <3'),
      on('ip', 'cidr', '10.0.0.0/8'),
      on('joined', 'before', '2020-01-01'),
      on('email', 'matches', '^[a-z]{3}\\d+@corp\\.example$'),
      on('seats', 'gt', 10),
      { conditions: [...on('roles', 'equals', 'a').conditions, ...on('roles', 'equals', 'b').conditions] },
      { ...on('userId', 'startsWith', 'qa-'), percentage: 1 },
      { layer: { name: 'l', range: [10, 11] }, bucketBy: 'orgId' },
      { testing: true },
      { from: '2030-01-01', until: '2030-01-02' },
    ],
    percentage: { from: 0, to: 100, start: '2031-01-01', end: '2031-02-01' },
  },
  "it's": {
    requires: 'operators',
    variants: { a: { max: 1 }, b: { max: 2, tags: ['x'] } },
    defaultVariant: 'a',
    rules: [{ split: { a: 99, b: 1 } }],
  },
};

describe('fixtures', () => {
  test('reach every kind of rule, the same way on each run, and pass until the flags change', async () => {
    const folder = withFlags(EVERYTHING);
    const { result } = (await headgate(folder, 'fixtures --out cases.json --format json')).json();
    expect(result.unreached).toEqual([]);
    expect(result.cases).toHaveLength(16);
    expect((await headgate(folder, 'fixtures --out cases.json --check')).code).toBe(0);

    const { features } = await startClient(fileSource(join(folder, 'flags.json')));
    for (const { run } of await fixtureTests(join(folder, 'cases.json'), features)) run();
    const [first] = await fixtureTests(join(folder, 'cases.json'), await clientOf({ flags: { "it's": 1 } }));
    expect(first.run).toThrow(/^it's: a prerequisite is off, for .*value is 1, not \{"max":1\}/);
  });

  const not = (rule) => ({ not: rule.conditions[0] });
  const inAcme = { overrides: [{ path: ['acme'], value: true }] };
  test.each([
    ['anonymous callers', { rules: [{ conditions: [not(on('userId', 'exists'))] }], percentage: 10 }, 3],
    ['those with no id', { rules: [{ ...on('userId', 'exists'), percentage: 10 }] }, 3],
    ['ids that an earlier rule leaves', { rules: [on('userId', 'startsWith', 'user')], percentage: 10 }, 3],
    [
      'a range with a hole',
      {
        rules: [
          {
            conditions: [...on('ip', 'cidr', '10.0.0.0/8').conditions, not(on('ip', 'cidr', '10.0.0.0/16'))],
          },
        ],
      },
      2,
    ],
    [
      "the rules behind a prerequisite's override",
      {
        requires: 'parent',
        rules: [on('a', 'equals', 'b')],
        overrides: [{ path: ['acme', 'core'], value: true }],
      },
      4,
    ],
  ])('reach %s', async (_name, f, cases) => {
    const { result } = (await headgate(withFlags({ f, parent: inAcme }), 'fixtures f --format json')).json();
    expect([result.unreached, result.cases.length]).toEqual([[], cases]);
  });

  test.each([
    [1, '1'],
    [[1, 2], [12]],
  ])('are out of date when %j becomes %j', async (before, after) => {
    const folder = withFlags({ f: { default: before } });
    await headgate(folder, 'fixtures --out cases.json');
    save(join(folder, 'flags.json'), JSON.stringify({ flags: { f: { default: after } } }));
    expect((await headgate(folder, 'fixtures --out cases.json --check')).code).toBe(1);
  });

  test('say what they could not reach', async () => {
    const flag = {
      variants: { a: 1, b: 2, c: 3 },
      defaultVariant: 'a',
      rules: [
        { id: 'all', split: { a: 1, b: 0 } },
        { id: 'late', variant: 'c' },
      ],
    };
    const { unreached } = (await headgate(withFlags({ flag }), 'fixtures flag --format json')).json().result;
    expect(unreached.map(({ branch }) => branch)).toEqual(['rule late', 'variant b', 'variant c']);
  });

  test.each([
    ['version: 2\ncases: []', /cases.yaml:1:1: version: must be 1/],
    [
      'version: 1\ncases: [{ flag: a, name: n, context: {}, expected: { vaule: 1 } }]',
      /cases.yaml:2:\d+: .*vaule/,
    ],
    [
      'version: 1\nenvironment: test\ncases: [{ flag: a, name: n, context: {}, expected: { value: 1 } }]',
      /for the environment "test"/,
    ],
  ])('refuse %j', async (text, message) => {
    await expect(
      fixtureTests(join(tempFolder({ 'cases.yaml': text }), 'cases.yaml'), await clientOf({ flags: {} })),
    ).rejects.toThrow(message);
  });
});

describe('types', () => {
  test('make a typo in a gate fail to compile', async () => {
    const app = `
      import type { Features } from '@headgate/core';
      import { requireFeature } from '@headgate/express';
      import type { FlagContext, FlagVariants } from './flags.js';
      declare const features: Features;
      const context: FlagContext = { app: { version: '2.0.0' }, seats: 3 };
      export const max: number = features.getValue("it's", { max: 0 }, context).max;
      export const variant: FlagVariants["it's"] = 'b';
      requireFeature('operators');
      requireFeature('opertors');`;
    const folder = withFlags(EVERYTHING, { 'app.ts': app, 'package.json': '{ "type": "module" }' });
    symlinkSync(join(REPOSITORY, 'packages/testkit/node_modules'), join(folder, 'node_modules'));
    await headgate(folder, 'types --out flags.d.ts');
    const options =
      '--noEmit --strict --skipLibCheck --resolveJsonModule --allowImportingTsExtensions --module nodenext --target es2023 app.ts'.split(
        ' ',
      );
    const { stdout } = spawnSync(
      process.execPath,
      [join(REPOSITORY, 'node_modules/typescript/bin/tsc'), ...options],
      { cwd: folder, encoding: 'utf8' },
    );
    expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/^app\.ts\(10,.*opertors/)]);
  });

  test('--check passes a reformatted file, and fails a stale one without touching it', async () => {
    const folder = withFlags({ 'a-b': true });
    const file = join(folder, 'flags.d.ts');
    await headgate(folder, 'types --out flags.d.ts');
    save(
      file,
      readFileSync(file, 'utf8')
        .replaceAll("'", '"')
        .replaceAll('\n', '\r\n')
        .replaceAll('  ', '\t')
        .replace(': boolean', ':\n | boolean'),
    );
    expect((await headgate(folder, 'types --out flags.d.ts --check')).code).toBe(0);
    save(join(folder, 'flags.json'), '{ "flags": { "a-b": 1 } }');
    expect(await headgate(folder, 'types --out flags.d.ts --check')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('out_of_date'),
    });
    expect(readFileSync(file, 'utf8')).toContain('boolean');
  });
});

describe('schema', () => {
  const validator = async (line) =>
    new Ajv({ strictTypes: false }).compile(JSON.parse((await headgate(withFlags(EVERYTHING), line)).stdout));

  test('of the context takes every fixture, and refuses a wrong type', async () => {
    const isValid = await validator('schema');
    const { cases } = (await headgate(withFlags(EVERYTHING), 'fixtures --format json')).json().result;
    expect(cases.filter(({ context }) => !isValid(context))).toEqual([]);
    expect([{ seats: 'many' }, { app: { version: 2 } }].map((context) => isValid(context))).toEqual([
      false,
      false,
    ]);
  });

  test('of the document takes valid flags, and refuses misshapen ones', async () => {
    const isValid = await validator('schema --document');
    expect(isValid({ version: 1, flags: { ...EVERYTHING, plain: 'on' } })).toBe(true);
    const bad = [
      { percentge: 5 },
      { percentage: 101 },
      { rules: [on('a', 'near', 1)] },
      { rules: [{ conditions: [{}] }] },
    ];
    expect(bad.filter((flag) => isValid({ flags: { flag } }))).toEqual([]);
  });
});
