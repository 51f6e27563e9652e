import { clientOf, startClient } from '@headgate/testkit/clients';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HeadgateError, memorySource } from '../entries/index.ts';

const refusal = (document) =>
  clientOf(document).then(
    () => expect.unreachable('it started'),
    (error) => error,
  );
const when = (condition) => ({ rules: [{ conditions: [{ field: 'x', ...condition }] }] });
const ab = { variants: { a: 1, b: 2 }, defaultVariant: 'a' };

describe('a flag is refused for', () => {
  it.each([
    [{ enabeld: true }, 'f.enabeld: unknown field "enabeld"; did you mean "enabled"?'],
    [{ enabled: 'maybe' }, 'f.enabled: must be true or false, not "maybe"'],
    [null, 'f: must be true, false, a number, text or a definition'],
    [['a'], 'put a list under "default"'],
    [{ percentage: 101 }, 'f.percentage: must be from 0 to 100'],
    [{ percentage: 'half' }, 'f.percentage: must be a number from 0 to 100, or a ramp'],
    [
      { percentage: { from: 0, to: 5, start: '2027-01-02', end: '2027-01-01' } },
      'percentage.end: must be after "start"',
    ],
    [{ percentage: { from: 0, to: 5, start: '2027-01-02' } }, 'percentage.end: must be a date'],
    [{ default: 'a', percentage: 5 }, "f.percentage: a flag's own percentage serves true"],
    [{ default: 'a', rules: [{}] }, 'rules[0]: a rule that names no value serves true'],
    [
      { default: 1, rules: [{ value: '1' }] },
      'rules[0].value: "1" is of type string, but the default is of type number',
    ],
    [
      { overrides: [{ path: ['a'], value: 'x' }] },
      'with no "default" or "defaultVariant" the default is false',
    ],
    [{ default: 1, environments: { test: { default: 'a' } } }, 'environments.test: is of type string'],
    [{ enabled: true, offValue: true }, 'offValue: a boolean flag is false when it is off'],
    [{ ...ab, defaultVariant: 'c' }, 'defaultVariant: unknown variant "c"'],
    [{ ...ab, rules: [{ split: { a: 1, toString: 1 } }] }, 'split.toString: unknown variant'],
    [{ ...ab, environments: { test: { variants: { z: 1 } } } }, 'unknown variant "a" in "test"'],
    [{ ...ab, rules: [{ split: { a: 0 } }] }, 'split: needs a weight above 0'],
    [{ ...ab, rules: [{ value: 1, variant: 'a' }] }, 'give a value or a variant, not both'],
    [{ rules: [{ segment: 'staff' }] }, 'rules[0].segment: unknown segment "staff"'],
    [{ rules: [{ id: 'a' }, { id: 'a' }] }, 'rules[1].id: another rule has the id "a"'],
    [{ rules: [{ from: '2027-01-09T02:00:00' }] }, 'from: must be a date or an instant with its zone'],
    [{ rules: [{ from: '2027-01-02', until: '2027-01-01' }] }, 'until: must be after "from"'],
    [{ rules: [{ layer: { name: 'l', range: [50, 10] } }] }, 'range: must run upwards'],
    [{ rules: [{ conditions: [{}] }] }, 'a condition needs exactly one of'],
    [
      {
        overrides: [
          { path: ['a'], value: true },
          { path: ['a'], value: false },
        ],
      },
      'another override has the path',
    ],
    [{ overrides: [{ path: ['a'] }] }, 'overrides[0]: needs a "value" or a "variant"'],
    [{ requires: ['f'] }, 'requires: is part of a cycle: f → f'],
    [{ meta: { kind: 'relase' } }, 'unknown kind "relase"; did you mean "release"?'],
    [{ payload: () => 1 }, 'f.payload: must be JSON, not Function'],
    [when({ operator: 'equal', value: 1 }), 'unknown operator "equal"; did you mean "equals"?'],
    [when({ operator: 'equals' }), 'value: is required'],
    [when({ operator: 'equals', value: [1] }), 'for a list, use "in"'],
    [when({ operator: 'in', value: 'a' }), 'must be a list for "in"'],
    [when({ operator: 'in', value: [1, 2 ** 60] }), 'value[1]: is too long for a number'],
    [when({ operator: 'gt', value: 'a' }), 'must be a number'],
    [when({ operator: 'gt', value: 1, ignoreCase: true }), 'ignoreCase: has no effect'],
    [when({ operator: 'semver', value: 'new' }), 'value: cannot be used'],
    [when({ operator: 'semver', value: ' ' }), 'must be a range'],
    [when({ operator: 'matches', value: '(?=a)' }), 'value: cannot be used'],
    [when({ operator: 'cidr', value: '192.0.2.0/33' }), 'must be an address or a range'],
  ])('%j', async (f, message) => {
    const error = await refusal({ flags: { f } });
    expect(error).toMatchObject({ code: 'invalid_flags', message: expect.stringContaining(message) });
  });
});

describe('a document', () => {
  it('has all its problems reported at once', async () => {
    const { problems } = await refusal({
      environments: ['production'],
      segments: { a: { conditions: [{ segment: 'b' }] }, b: { conditions: [{ not: { segment: 'a' } }] } },
      flags: {
        x: { enabeld: 1, percentage: -1, rules: [{ segment: 'c', variant: 'v' }] },
        y: { environments: { prod: {} } },
      },
    });
    expect(problems.map(({ code, path }) => `${code} ${path.join('.')}`).sort()).toEqual([
      'cycle segments.a',
      'cycle segments.b',
      'invalid_value flags.x.percentage',
      'unknown_environment flags.y.environments.prod',
      'unknown_field flags.x.enabeld',
      'unknown_segment flags.x.rules.0.segment',
      'unknown_variant flags.x.rules.0.variant',
    ]);
  });

  it("is refused if it does not list the app's environment, or is of a later format", async () => {
    expect((await refusal({ environments: ['prodution'] })).message).toContain(
      `does not list the app's environment, "production"`,
    );
    expect((await refusal({ version: 2 })).message).toContain(
      'version: is 2, but this release reads format 1',
    );
  });

  it('is refused for chains and fans of segments that would not finish', async () => {
    const chain = (length, width) =>
      Object.fromEntries(
        Array.from({ length }, (_, at) => [
          `s${at}`,
          { conditions: Array(at ? width : 0).fill({ segment: `s${at - 1}` }) },
        ]),
      );
    expect((await refusal({ segments: chain(5000, 1) })).message).toContain('starts a chain of more than 32');
    expect((await refusal({ segments: chain(30, 2) })).message).toContain(
      'leads through more than 10000 segments',
    );
  });

  it('is refused for a kill switch that slipped out of its flag', async () => {
    expect((await refusal({ flags: { a: {}, enabled: false } })).message).toContain(
      'not indented under its flag',
    );
  });

  it('is refused if a value contains itself', async () => {
    const payload = {};
    payload.again = payload;
    expect((await refusal({ flags: { f: { payload } } })).message).toContain('nested more than 32 levels');
  });

  it('either loads and answers, or is refused with a problem, whatever is written in it', async () => {
    const words = [
      'enabled',
      'default',
      'variants',
      'defaultVariant',
      'offVariant',
      'rules',
      'overrides',
      'percentage',
      'requires',
    ];
    const inner = [
      'environments',
      'production',
      'split',
      'variant',
      'value',
      'path',
      'segment',
      'conditions',
      'not',
      'a',
      '__proto__',
    ];
    const key = fc.constantFrom(...words, ...inner);
    const junk = fc.anything({
      key,
      values: [key, fc.boolean(), fc.nat(120), fc.constant(null)],
      maxDepth: 4,
      maxKeys: 3,
    });
    await fc.assert(
      fc.asyncProperty(fc.dictionary(fc.constantFrom(...words), junk, { maxKeys: 3 }), async (a) => {
        const result = await startClient(memorySource({ flags: { a } })).catch((error) => error);
        if (result instanceof HeadgateError) expect(result.code).toBe('invalid_flags');
        else expect(result.features.explain('a', { userId: 1 }).value).not.toBeUndefined();
      }),
      { seed: 4, numRuns: 1500 },
    );
  });
});
