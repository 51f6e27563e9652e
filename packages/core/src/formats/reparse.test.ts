import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseText } from './parse.ts';
import { reparse } from './reparse.ts';

const TEXTS = {
  yaml: 'version: 1\nflags:\n  a: true\n  b:\n    percentage: 5 # why\n    rules:\n      - { id: "x" }\n\n  c: >\n    text\n  d: { default: 1 }\n  e: off\nsegments: {}\n',
  json: '{\n  "flags": {\n    "a": true, // why\n    "b": { "rules": [{ "id": "x" }] },\n    "c": "text", "d": 1, /* note */\n    "e": false\n  },\n  "version": 1\n}\n',
};
const PIECES = [
  '',
  '1',
  '0',
  'x',
  ' ',
  '  ',
  '\n',
  '\n  ',
  '\n  f: 2',
  '\n  a: 2',
  '\n---\n',
  ':',
  '#',
  '"',
  "'",
  ',',
  '{',
  '}',
  '[',
  '|',
  '&k ',
  '*k',
  '/*',
  '*/',
  '//',
  '"f": 2,',
  '"e": 2,',
  '? ',
  '- ',
  '<<: {z: 1}',
];
const edit = fc.tuple(fc.nat(130), fc.constantFrom(0, 0, 1, 2, 6), fc.constantFrom(...PIECES));

test.each(Object.keys(TEXTS))(
  'in %s, parsing one edited flag gives what parsing the whole does',
  async (format) => {
    let quick = 0;
    for (const edits of fc.sample(fc.array(edit, { minLength: 3, maxLength: 3 }), {
      seed: 4,
      numRuns: 5000,
    })) {
      let known = { text: TEXTS[format], ...(await parseText(TEXTS[format], format, 'f')) };
      for (const [at, removed, added] of edits) {
        const text = known.text.slice(0, at) + added + known.text.slice(at + removed);
        const next = await reparse(known, text, format, 'f');
        if (next === undefined) continue;
        const { data, layout, origin } = await parseText(text, format, 'f');
        expect([next.data, next.layout, origin.problems, next.origin.locate(['flags', 'e'])], text).toEqual([
          data,
          layout,
          [],
          origin.locate(['flags', 'e']),
        ]);
        known = next;
        quick++;
      }
    }
    expect(quick).toBeGreaterThan(1000);
  },
);
