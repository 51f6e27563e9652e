import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { DocumentReader } from './document-reader.ts';
import { parseText } from './parse.ts';

const TEXTS = [
  [
    'yaml',
    'version: 1\nflags:\n  a: true\n  b:\n    percentage: 5 # why\n    rules:\n    - { id: "x" }\n\n  c: >+\n    text\n\n  "d": { default: 1.10,\n    x: [1]\n  }\n  e: off\nsegments:\n  s:\n  - 1\n',
  ],
  [
    'yaml',
    '---\nenvironments: &all [x]\nsegments: { s: 1, t: "a, b" }\nflags:\n  a: &base\n    default: 1\n  b: &more\n    <<: *base\n  c: *all\n  d: &base 2\n  e: [*more, *base]\n',
  ],
  [
    'yaml',
    `{ flags: {\n  a: it's, b: 'it''s, so', # why, so\n  c: { "x":"y" },\n  e: [1, 2] }, version: 1 }\n`,
  ],
  [
    'json',
    '{\n  "flags": {\n    "a": true, // why, so\n    "b": {\n      "rules": [{ "id": "x\\"}" }]\n    },\n    "c": "text", "d": 1.10, /* note */\n    "e": false\n  },\n  "segments": { "s": 1 },\n  "version": 1\n}\n',
  ],
  [
    'toml',
    'version = 1\nsegments.s = 1\n[flags] # all\na = true\n"b".x = [\n  1, # ]\n]\nc = """\n[flags.z]\n"""\nb.y = 1.10\n[flags.e]\nx = { y = \'}\' }\n[[flags.d.rules]]\nid = "x"\n[flags.e.meta]\n',
  ],
];
const JUNK = [
  ...[
    '',
    '1',
    'x',
    ' ',
    '  ',
    '\t',
    '\n',
    '\n  ',
    '\n    ',
    '\n---\n',
    '\n...\n',
    '\n=======\n',
    '\\',
    '.',
    '=',
  ],
  ...[
    ':',
    ': ',
    '#',
    ' #',
    '"',
    "'",
    '"""',
    ',',
    '{',
    '}',
    '[',
    ']',
    '|',
    '? ',
    '- ',
    '/*',
    '*/',
    '//',
    '!!str ',
  ],
  ...[
    '\n  f: 2',
    '\n  a: 2',
    '\nflags:\n',
    '&k ',
    '*k',
    '*base',
    '&all ',
    '<<: {z: 1}',
    '\n  <<: *base\n',
    '\n  : 1',
  ],
  ...[
    '"f": 2,',
    '"e": 2,',
    '"flags": {},',
    '\n[flags]\n',
    '\n[flags.a]\n',
    '\nflags = {}\n',
    '\n"\\u0061" = 1\n',
  ],
];
const edit = fc.tuple(fc.nat(220), fc.constantFrom(0, 0, 0, 1, 1, 2, 6), fc.constantFrom(...JUNK));

const outcomeOf = ({ data, origin }) => ({
  data,
  problems: origin.problems.map(({ code, path }) => [code, ...path].join()).sort(),
});

test.each(TEXTS)(
  'reading %s by definitions gives what parsing the whole does, after any edits (%#)',
  async (format, original) => {
    const reader = new DocumentReader('f');
    const seen = { split: 0, salvaged: 0 };
    const runs = Number(process.env.RUNS ?? 300);
    for (const edits of fc.sample(fc.array(edit, { maxLength: 3 }), { seed: 4, numRuns: runs })) {
      const text = edits.reduce(
        (done, [at, cut, added]) => done.slice(0, at) + added + done.slice(at + cut),
        original,
      );
      const whole = await parseText(text, format, 'f').catch(() => undefined);
      const reading = await reader.read(text, format).catch((fault) => ({ fault }));
      expect(reading.fault ? undefined : outcomeOf(reading), text).toEqual(whole && outcomeOf(whole));
      if (reading.definitions?.length > 0) seen[whole ? 'split' : 'salvaged']++;
      for (const path of whole ? [['flags', 'e'], ['flags', 'b', 'rules', 0], ['version']] : [])
        if (path.reduce((at, step) => at?.[step], whole.data) !== undefined)
          expect(reading.origin.locate(path), text).toEqual(whole.origin.locate(path));
    }
    expect(Math.min(seen.split, seen.salvaged)).toBeGreaterThan(runs / 10);
  },
);

test('any document that a tool writes is cut into its definitions', async () => {
  const flags = fc.dictionary(fc.string({ minLength: 1 }), fc.jsonValue({ maxDepth: 3 }), { minKeys: 1 });
  for (const given of fc.sample(flags, { seed: 2, numRuns: Number(process.env.RUNS ?? 100) })) {
    const data = JSON.parse(JSON.stringify({ flags: { first: 1, ...given } }));
    for (const [format, text] of [
      ['json', JSON.stringify(data)],
      ['json', JSON.stringify(data, null, '\t')],
      ['yaml', JSON.stringify(data, null, 2)],
      ['yaml', stringify(data)],
      ['yaml', stringify(data, { indent: 4, indentSeq: false, lineWidth: 20 })],
    ]) {
      const reading = await new DocumentReader('f').read(text, format);
      expect(outcomeOf(reading), text).toEqual(outcomeOf(await parseText(text, format, 'f')));
      expect(reading.definitions, text).toHaveLength(Object.keys(data.flags).length);
    }
  }
});

test.each(TEXTS)(
  'a %s definition whose text has not changed is not parsed again (%#)',
  async (format, text) => {
    const reader = new DocumentReader('f');
    const before = await reader.read(text, format);
    const after = await reader.read(text.replace(/(version"?\s*[:=] )1|(s: )1/, '$1$2 2'), format);
    expect(after.data).not.toEqual(before.data);
    expect(after.definitions.at(-1).parsed).toBe(before.definitions.at(-1).parsed);
  },
);
