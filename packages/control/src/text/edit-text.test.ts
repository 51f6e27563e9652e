import { parseText } from '@headgate/core/document';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editText, freshText } from './edit-text.ts';

async function edit(format, text, change) {
  const { data } = await parseText(text, format, 'flags');
  const wanted = JSON.parse(JSON.stringify(data));
  change(wanted.flags, wanted);
  return editText(text, format, data, wanted);
}

const SAMPLES = {
  yaml: `# top
flags:
  # about a
  a: true   # aligned

  b:
    rules:
    - id: one # first
      percentage: 5
    # second
    - {id: two}
  c: &shared { percentage: 1 }
  d:
    <<: *shared
    salt: >
      folded
`,
  json: `// top
{
\t"flags": {
\t\t// about a
\t\t"a": true, // aligned
\t\t"b": { "rules": [{ "id": "one", "percentage": 5 }, {"id":"two"}] } // first
\t}
}
`,
  toml: `# top
[flags]
# about a
a = true   # aligned
c.percentage = 1

[[flags.b.rules]]
id = "one" # first
percentage = 5

[[flags.b.rules]]
id = "two"
`,
};

test.each([
  [
    'yaml',
    (flags) => Object.assign(flags, { a: { default: true, enabled: false } }),
    'a: true ',
    'a: { default: true, enabled: false } ',
  ],
  ['yaml', ({ b }) => Object.assign(b.rules[0], { percentage: 50 }), 'percentage: 5', 'percentage: 50'],
  ['yaml', ({ b }) => Object.assign(b, { enabled: false }), '{id: two}\n', '{id: two}\n    enabled: false\n'],
  ['yaml', ({ b }) => b.rules.splice(1, 0, { id: 'no' }), '    # second', '    - { id: "no" }\n    # second'],
  ['yaml', ({ b }) => b.rules.shift(), '    - id: one # first\n      percentage: 5\n', ''],
  ['yaml', ({ d }) => Object.assign(d, { percentage: 2 }), 'folded\n', 'folded\n    percentage: 2\n'],
  [
    'yaml',
    ({ c }) => Object.assign(c, { percentage: 2 }),
    '1 }\n  d:\n    <<: *shared',
    '2 }\n  d:\n    <<: { percentage: 1 }',
  ],
  ['json', (flags) => Object.assign(flags, { c: 1 }), '} // first', '}, // first\n\t\t"c": 1'],
  ['json', ({ b }) => Object.assign(b, { enabled: false }), '"two"}]', '"two"}], "enabled": false'],
  ['json', ({ b }) => b.rules.pop(), ', {"id":"two"}', ''],
  [
    'toml',
    ({ b }) => Object.assign(b, { enabled: false }),
    '1\n\n[[',
    '1\n\n[flags.b]\nenabled = false\n\n[[',
  ],
  [
    'toml',
    ({ c }) => Object.assign(c, { enabled: false }),
    'c.percentage = 1\n',
    'c.percentage = 1\nc.enabled = false\n',
  ],
  ['toml', ({ b }) => b.rules.push({ id: 'three' }), '"two"\n', '"two"\n\n[[flags.b.rules]]\nid = "three"\n'],
])('in %s, edit %# changes only what it must', async (format, change, before, after) => {
  expect(await edit(format, SAMPLES[format], change)).toBe(SAMPLES[format].replace(before, after));
});

const name = fc.constantFrom('a', 'b', 'rules', 'id', 'on', 'two words', 'x.y', '007', '__proto__', '#');
const leaf = fc.oneof(
  fc.boolean(),
  fc.integer({ min: -5, max: 500 }),
  name,
  fc.string({ unit: 'grapheme', maxLength: 30 }),
  fc.constant('line\n"two" # x'),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(fc.tuple(name, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));
const step = fc.tuple(
  fc.array(fc.nat(), { maxLength: 4 }),
  name,
  fc.option(value, { nil: undefined, freq: 3 }),
);

/** Walks some way into the flags, and sets, inserts or removes there. */
function mutate(flags, [turns, key, next]) {
  const holder = turns.reduce((at, turn) => {
    const inner = Object.values(at).filter((each) => typeof each === 'object');
    return inner[turn % inner.length] ?? at;
  }, flags);
  if (Array.isArray(holder))
    holder.splice(
      (turns[0] ?? 0) % (holder.length + 1),
      next === undefined ? 1 : 0,
      ...(next === undefined ? [] : [next]),
    );
  else if (next === undefined)
    delete holder[Object.keys(holder)[(turns[0] ?? 0) % Object.keys(holder).length]];
  else
    Object.defineProperty(holder, key, { value: next, enumerable: true, configurable: true, writable: true });
}

test.each(Object.keys(SAMPLES))(
  'in %s, any run of edits can be made, reads back as a fresh file would, and keeps the header',
  async (format) => {
    const rounds = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(rounds, async (edits) => {
        let text = SAMPLES[format];
        for (const steps of edits)
          text = await edit(format, text, (flags) =>
            steps.map((each) => mutate(flags, structuredClone(each))),
          );
        const { data } = await parseText(text, format, 'flags');
        expect((await parseText(await freshText(data, format), format, 'flags')).data).toEqual(data);
        expect(text).toMatch(/^(#|\/\/) top\n/);
      }),
      { seed: 11, numRuns: 400 },
    );
  },
);
