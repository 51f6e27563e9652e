import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startClient } from '@headgate/testkit/clients';
import { save, tempFile, tempFolder } from '@headgate/testkit/folders';
import { runnable } from '@headgate/testkit/runnable';
import { expect, test } from 'vitest';
import { fileSource, withPrefix } from '../../entries/index.ts';

const [program] = await runnable(join(import.meta.dirname, 'fixtures/follow-until-news.ts'));
const many = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join('');
const flags = (percentage) =>
  `flags:\n${many(1000, (at) => `  f${at}: { percentage: ${percentage}, rules: [{ id: r }] }\n`)}`;

test('a valid file does not fail the start for being slow to parse, and a large edit is applied at one moment', async () => {
  const path = tempFile('flags.yaml', flags(1));
  const source = withPrefix('x.', fileSource(path, { pollIntervalMs: 0, settleMs: 0 }));
  const { features } = await startClient(source, { startTimeoutMs: 1 });
  expect(features.status().sources[0].flagCount).toBe(1000);

  const changes = [];
  features.subscribe(({ keys }) => changes.push(keys.length));
  save(path, flags(2));
  await features.refresh();
  await expect.poll(() => changes).toEqual([1000]);
});

test('a document that is too large for the heap is refused, and the app goes on', async () => {
  const files = {
    'flags.yaml': 'flags:\n  a: true\n',
    'many definitions': `flags:\n${many(300_000, (at) => `  f${at}: 1\n`)}`,
    'one long list': `flags:\n  a:\n    default:\n${many(100_000, (at) => `      - ${at}\n`)}`,
    'too much to compile': `flags:\n  f: &f { percentage: 5, rules: [${many(20, () => '{},')}] }\n${many(9000, (at) => `  f${at}: *f\n`)}`,
    small: 'flags:\n  a: false\n',
  };
  const folder = tempFolder(files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--max-old-space-size=40',
    program,
    ...paths,
  ]);
  expect(stdout).toBe(`${'out_of_memory true\n'.repeat(3)}loaded false\n`);
});

test('a typo in a large file is reported as what it is, in a heap that could not parse the file whole', async () => {
  const sound = `flags:\n${many(1500, (at) => `  f${at}:\n    default: [${many(12, () => '1, ')}]\n`)}`;
  const typos = {
    'flags.yaml': 'flags:\n  a: true\n',
    margin: sound.replace('  f9:', 'f9:'),
    first: sound.replace('  f0:', ' f0:'),
    colon: sound.replace('flags:', 'flags'),
    tabs: sound.replaceAll('  ', '\t'),
    name: `x${sound}`,
  };
  const folder = tempFolder(typos);
  const paths = Object.keys(typos).map((name) => join(folder, name));
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--max-old-space-size=40',
    program,
    ...paths,
  ]);
  expect(stdout).toBe(`${'syntax true\n'.repeat(4)}invalid_document true\n`);
});
