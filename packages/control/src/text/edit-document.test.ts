import { FlagFiles, parseText } from '@headgate/core/internal';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { applyChanges } from '../store/log-entry.ts';
import { editDocument } from './edit-document.ts';

const KEYS = Array.from({ length: 24 }, (_, at) => `f${at}`);
const each = (write, between = '') => KEYS.map(write).join(between);
const TEXTS = [
  [
    'yaml',
    `version: 1\nflags:\n${each((key, at) => [`  ${key}: true # ${key}\n`, `  ${key}: # ${key}\n    percentage: 5\n\n`][at % 2])}segments:\n  s: { conditions: [] }\n`,
  ],
  [
    'yaml',
    `flags:\n${each((key, at) => (at % 8 ? `  ${key}: # ${key}\n    <<: *b${at >> 3}\n` : `  ${key}: &b${at >> 3} # ${key}\n    percentage: 5\n`))}`,
  ],
  ['json', `{\n  "flags": {\n${each((key) => `    "${key}": { "salt": "# ${key}" }`, ',\n')}\n  }\n}`],
  ['json', `{"segments":{"s":1},"flags":{${each((key) => `"${key}":"# ${key}"`, ',')}}}`],
  [
    'toml',
    `[flags]\n${each((key, at) => (at < 12 ? `${key} = true # ${key}\n` : `\n[flags.${key}] # ${key}\npercentage = 5\n`))}`,
  ],
];
const definition = fc.constantFrom(
  undefined,
  undefined,
  false,
  { default: 1 },
  { percentage: 5, enabled: false },
  { rules: [{ id: 'long '.repeat(20) }] },
);
const path = fc.oneof(
  { arbitrary: fc.constantFrom(...KEYS, 'new', 'newer').map((key) => ['flags', key]), weight: 8 },
  fc.constantFrom(['segments', 's'], ['segments', 't']),
);
const changes = fc.uniqueArray(fc.record({ path, after: definition }), {
  selector: (change) => String(change.path),
  maxLength: 28,
  size: 'max',
});

test.each(TEXTS)(
  'in %s, any changes are made by excerpts, and leave the other definitions as they were written (%#)',
  async (format, text) => {
    const { reader } = new FlagFiles('');
    const reading = await reader.read(text, format);
    const runs = Number(process.env.RUNS ?? 15);
    let byExcerpts = 0;
    for (const given of fc.sample(changes, { seed: 3, numRuns: runs })) {
      const real = given.filter(
        ({ path: [section, key], after }) =>
          after !== undefined || reading.data[section]?.[key] !== undefined,
      );
      const read = vi.fn((...args) => reader.read(...args));
      const edited = await editDocument({ read }, reading, real, () => {});
      expect((await parseText(edited, format, '')).data, edited).toEqual(applyChanges(reading.data, real));
      for (const key of KEYS)
        if (!real.some((change) => change.path[1] === key)) expect(edited).toMatch(new RegExp(`# ${key}\\b`));
      if (format === 'json') JSON.parse(edited);
      if (edited === read.mock.lastCall?.[0] || real.length === 0) byExcerpts++;
    }
    expect(byExcerpts).toBe(runs);
  },
);
