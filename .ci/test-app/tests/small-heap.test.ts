import { join } from 'node:path';
import { tempFolder } from '@headgate/testkit/folders';
import { expect, test } from 'vitest';
import { program, RUNTIMES, run } from './app.ts';

/** Each lays its heap out differently. */
const NODES = Object.entries(RUNTIMES).filter(([name]) => name !== 'Bun');
const many = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join('');

/** What an app with a small heap makes of each of these files, when it takes the place of the first. */
async function replacing(node, files) {
  const folder = tempFolder(files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  return run(node, ['--max-old-space-size=40', program('replace-flags.mjs'), ...paths]);
}

test.each(NODES)(
  'on %s, a document that is too large for the heap is refused, and the app goes on',
  async (_version, node) => {
    const files = {
      'flags.yaml': 'flags:\n  a: true\n',
      'many definitions': `flags:\n${many(300_000, (at) => `  f${at}: 1\n`)}`,
      'one long list': `flags:\n  a:\n    default:\n${many(100_000, (at) => `      - ${at}\n`)}`,
      'too much to compile': `flags:\n  f: &f { percentage: 5, rules: [${many(20, () => '{},')}] }\n${many(9000, (at) => `  f${at}: *f\n`)}`,
      small: 'flags:\n  a: false\n',
    };
    expect(await replacing(node, files)).toBe(`${'out_of_memory true\n'.repeat(3)}loaded false\n`);
  },
);

test.each(NODES)(
  'on %s, a typo in a large file is reported as what it is, in a heap that could not parse the file whole',
  async (_version, node) => {
    const sound = `flags:\n${many(1500, (at) => `  f${at}:\n    default: [${many(12, () => '1, ')}]\n`)}`;
    const typos = {
      'flags.yaml': 'flags:\n  a: true\n',
      margin: sound.replace('  f9:', 'f9:'),
      first: sound.replace('  f0:', ' f0:'),
      colon: sound.replace('flags:', 'flags'),
      tabs: sound.replaceAll('  ', '\t'),
      name: `x${sound}`,
    };
    expect(await replacing(node, typos)).toBe(`${'syntax true\n'.repeat(4)}invalid_document true\n`);
  },
);
