import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { contentHash } from '@headgate/core/internal';
import { tempFolder } from '@headgate/testkit/folders';
import { runnable } from '@headgate/testkit/runnable';
import { BY } from '@headgate/testkit/stores';
import { expect, test } from 'vitest';
import { fileStore } from './file-store.ts';

const mayMount =
  spawnSync('unshare', ['-Urm', 'mount', '-t', 'tmpfs', 'none', import.meta.dirname]).status === 0;
const [program] = await runnable(join(import.meta.dirname, 'fixtures/in-container.ts'));

test.skipIf(!mayMount)(
  'a file that is mounted alone can be written, and says when its mount is dead or its disk full',
  async () => {
    const options = { env: { ...process.env, TMPDIR: tempFolder() }, timeout: 50_000 };
    const { stdout } = await promisify(execFile)(
      'unshare',
      ['-Urm', process.execPath, program, tempFolder()],
      options,
    );
    const written = ['flags:\n  a: true\n  b: { default: true, enabled: false }\n', 2, 'fresh'];
    expect(JSON.parse(stdout)).toEqual({
      inside: written,
      readOnlyFolder: written,
      replaced: ['dead_mount', expect.stringMatching(/^dead_mount: "a" is still on\. .*mount the folder/)],
      keptAsBackup: 'dead_mount',
      fullDisk: [
        expect.stringMatching(/^unavailable: "b" is still on\. .*flags\.yaml cannot be written: ENOSPC/),
        true,
      ],
    });
  },
);

test('a write in place that its death cut short is finished by the next', async () => {
  const [before, after] = [
    'flags:\n  a: true\n  b: true\n',
    'flags:\n  a: { default: true, enabled: false }\n  b: true\n',
  ];
  const entry = {
    version: 1,
    id: 'torn',
    at: '2020-01-01T00:00:00Z',
    actor: 'dead',
    action: 'off',
    changes: [],
  };
  const work = '.flags.yaml.writes.tmp/work-dead-0';
  const folder = tempFolder({
    [`${work}/0`]: after,
    [`${work}/0.before`]: before,
    [`${work}/entry.json`]: JSON.stringify(entry),
    [`${work}/plan.json`]: JSON.stringify([{ name: 'flags.yaml', before: contentHash(Buffer.from(before)) }]),
  });
  const file = join(folder, 'flags.yaml');
  writeFileSync(file, after.slice(0, 16) + before.slice(16));
  await fileStore(file).set('b', false, BY);
  expect(readFileSync(file, 'utf8')).toBe(after.replace('b: true', 'b: false'));
  expect((await fileStore(file).log()).map(({ actor }) => actor)).toEqual(['tester', 'dead']);
});
