import { startClient } from '@headgate/testkit/clients';
import { tempFile } from '@headgate/testkit/folders';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { parseText } from '../entries/document.ts';
import { fileSource, HeadgateError } from '../entries/index.ts';

const load = async (name, content) =>
  (await startClient(fileSource(tempFile(name, content), { settleMs: 0 }))).features;
const refusal = (name, content) =>
  load(name, content).then(
    () => expect.unreachable('it started'),
    (error) => error.message,
  );

const documents = {
  'flags.yaml': `flags:
  greeting: grüß
  limit:
    default: { max: 5 }
    rules:
      - from: 2020-01-01T00:00:00Z
        conditions: [{ field: country, operator: equals, value: NO }]
        value: { max: 1.5 }
`,
  'flags.json': `{ // a comment
  "flags": { "greeting": "grüß", "limit": { "default": { "max": 5 }, "rules": [
    { "from": "2020-01-01T00:00:00Z", "value": { "max": 1.5 },
      "conditions": [{ "field": "country", "operator": "equals", "value": "NO" }], },
  ] } } }
`,
  'flags.toml': `flags.greeting = "grüß"
[flags.limit]
default.max = 5
[[flags.limit.rules]]
from = 2020-01-01T00:00:00Z
value = { max = 1.5 }
[[flags.limit.rules.conditions]]
field = "country"
operator = "equals"
value = "NO"
`,
};
const savings = {
  plain: (text) => text,
  'a BOM': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
};

describe.each(Object.entries(documents))('%s', (name, text) => {
  it.each(Object.entries(savings))('reads the same when saved with %s', async (_, saved) => {
    const features = await load(name, saved(text));
    expect(features.getAll({ country: 'NO' })).toEqual({ greeting: 'grüß', limit: { max: 1.5 } });
    expect(features.getAll({ country: false })).toEqual({ greeting: 'grüß', limit: { max: 5 } });
  });

  it('is refused in a legacy code page', async () => {
    expect(await refusal(name, Buffer.from(text, 'latin1'))).toMatch(/flags\.\w+:\d+:\d+: is not UTF-8/);
  });

  it('places a problem on its line', async () => {
    const line = text.split('\n').findIndex((each) => each.includes('equals')) + 1;
    expect(await refusal(name, text.replace('equals', 'equls'))).toMatch(
      new RegExp(
        `${name}:${line}:\\d+: flags.limit.rules\\[0\\].conditions\\[0\\].operator: unknown operator`,
      ),
    );
  });

  it('is read or refused with a line wherever it is cut or damaged', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.nat(text.length),
        fc.nat(text.length),
        fc.string({ maxLength: 3 }),
        async (from, to, junk) => {
          const result = await parseText(
            text.slice(0, from) + junk + text.slice(to),
            name.slice(6),
            name,
          ).catch((error) => error);
          if (result instanceof HeadgateError) expect(result.problems[0].line).toBeGreaterThan(0);
          else expect(result).toHaveProperty('origin');
        },
      ),
      { seed: 5, numRuns: 400 },
    );
  });
});

describe('what people type', () => {
  it('is read as meant', async () => {
    const features = await load(
      'flags.yml',
      `flags:
  a: on
  b: "false"
  c: Yes
  d: { enabled: off, default: true }
  e: { percentage: 100% }
  f: { variants: { on: 1, off: 0, 007: 7 }, defaultVariant: on }
  g: &shared { default: 0.50 }
  h: { <<: *shared, meta: { expires: 2027-03-01 } }
  i: { default: NO }
  constructor: 1
  __proto__: { variants: { __proto__: 2 }, defaultVariant: __proto__ }
`,
    );
    expect(JSON.stringify(features.getAll())).toBe(
      '{"a":true,"b":false,"c":true,"d":false,"e":true,"f":1,"g":0.5,"h":0.5,"i":"NO","constructor":1,"__proto__":2}',
    );
    expect(features.getVariant('f', '')).toBe('on');
    expect(features.explain('toString').reason).toBe('not_found');
  });

  const condition = (value) =>
    `flags:\n  f:\n    rules:\n      - conditions: [{ field: x, operator: in, value: [${value}] }]`;
  it.each([
    ['a.yaml', 'flags:\n  a: true\n  a: false', 'a.yaml:3:3: flags.a: the key "a" appears twice'],
    ['a.json', '{"flags": {"a": true,\n"a": false}}', 'a.json:2:1: flags.a: the key "a" appears twice'],
    ['a.toml', '[flags]\na = true\na = false', 'a.toml:3:1: is not valid TOML'],
    ['a.yaml', 'beta: true', 'a.yaml:1:1: has no "flags"'],
    ['a.yaml', 'flag:\n  beta: true', 'did you mean "flags"?'],
    ['a.yaml', 'flags:\n  - beta', 'a.yaml:1:1: flags: must map keys to flags'],
    ['a.yaml', '# nothing', 'is empty'],
    ['a.yaml', 'flags:\n\ta: true', 'a.yaml:2:1: is not valid YAML'],
    ['a.yaml', 'flags: {}\n---\nflags: {}', 'more than one YAML document'],
    ['a.yaml', 'flags:\n  a: !secret x', 'a.yaml:2:6: is not valid YAML'],
    ['a.json', '{"flags": {"a" true}}', 'a.json:1:16: is not valid JSON: colon expected'],
    ['a.ini', 'flags', 'must end in .yaml'],
    ['a.yaml', condition('12345678901234567890'), '12345678901234567890 is too long for a number'],
    ['a.yaml', condition('1.10'), '1.10 would be read as the number 1.1'],
    ['a.yaml', condition('007'), '007 would be read as the number 7'],
    ['a.yaml', 'flags:\n  min: 1.10', 'a.yaml:2:8: flags.min: 1.10 would be read'],
    [
      'a.toml',
      '[flags.a.default]\nminVersion = 0.10',
      'a.toml:2:14: flags.a.default.minVersion: 0.10 would be read',
    ],
    ['a.json', '{"flags": {"id": 9007199254740993}}', 'is too long for a number'],
    ['a.yaml', 'flags:\n  a: .inf', 'is not a number that JSON can hold'],
  ])('is never misread: %s %j', async (name, text, message) => {
    expect(await refusal(name, text)).toContain(message);
  });

  it('survives a round trip through JSON and YAML', async () => {
    const json = fc.jsonValue({ maxDepth: 4 }).map((value) => JSON.parse(JSON.stringify({ value })));
    await fc.assert(
      fc.asyncProperty(json, async (data) => {
        for (const [format, text] of [
          ['json', JSON.stringify(data)],
          ['yaml', stringify(data)],
        ]) {
          const parsed = await parseText(text, format, 'f');
          if (parsed.origin.problems.length === 0)
            expect(JSON.stringify(parsed.data)).toBe(JSON.stringify(data));
          else expect(parsed.origin.problems[0].code).toBe('ambiguous_number');
        }
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});

describe('limits', () => {
  const bomb = Array.from(
    { length: 12 },
    (_, at) => `a${at}: &a${at} [${Array(9).fill(at ? `*a${at - 1}` : 'x')}]`,
  );
  it.each([
    ['a.json', '['.repeat(1e6), 'nested more than 32 levels'],
    ['a.yaml', '['.repeat(1e6), 'nested more than 32 levels'],
    ['a.toml', `a = ${'['.repeat(1e4)}${']'.repeat(1e4)}`, 'nested more than 32 levels'],
    ['b.toml', `[${'a.'.repeat(100)}a]`, 'nested more than 32 levels'],
    ['b.yaml', bomb.join('\n'), 'expands to too many values'],
    ['c.yaml', 'flags: &a { b: *a }', 'before that anchor is complete'],
    ['c.json', ' '.repeat(32 * 2 ** 20 + 1), 'is larger than 32 MiB'],
  ])('refuse %s', async (name, text, message) => {
    expect(await refusal(name, text)).toContain(message);
  });
});
