import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { memoryClient, startClient } from '@headgate/testkit/clients';
import { save, tempFile, tempFolder } from '@headgate/testkit/folders';
import { describe, expect, it } from 'vitest';
import { fileSource } from '../entries/index.ts';

const BY_HAND = { settleMs: 0, pollIntervalMs: 0 };
const KILL = '{ environments: { production: { enabled: false } } }';

async function directoryClient() {
  const folder = tempFolder();
  mkdirSync(join(folder, 'flags'));
  writeFileSync(join(folder, 'flags/a.yaml'), 'true');
  const { features } = await startClient(fileSource(folder, BY_HAND));
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return features.refresh();
  };
  return { folder, features, write };
}

describe('a kill switch', () => {
  it.each([
    ['flag', `flags:\n  b: 1\n  a: true\n  a: ${KILL}`],
    [
      'environments',
      'flags:\n  b: 1\n  a:\n    environments: {}\n    environments: { production: { enabled: no } }',
    ],
    ['flags', 'flags: { a: true, b: 1 }\nflags: { a: { enabled: false }, b: 2 }'],
  ])('is obeyed in the second copy of a duplicate key: %s', async (_name, text) => {
    const file = tempFile('flags.yaml', 'flags: { a: true, b: 1 }');
    const { features } = await startClient(fileSource(file, BY_HAND));
    writeFileSync(file, text);
    await features.refresh();
    expect([features.getAll(), features.status().state]).toEqual([{ a: false, b: 1 }, 'stale']);
  });

  it('is obeyed in a second file for the same flag', async () => {
    const { features, write } = await directoryClient();
    await write('flags/a.yml', KILL);
    expect(features.explain('a').reason).toBe('disabled');
  });

  it.each(['environments: [', '', 'flags: {}'])('is obeyed beside settings that read %j', async (text) => {
    const { features, write } = await directoryClient();
    await write('headgate.yaml', text);
    await write('flags/a.yaml', 'enabled: false');
    expect(features.isEnabled('a')).toBe(false);
    expect(features.status().sources[0].problems).toMatchObject([
      { file: expect.stringMatching(/headgate/) },
    ]);
  });

  it('is obeyed beside a link that leads nowhere, which is named', async () => {
    const { folder, features, write } = await directoryClient();
    symlinkSync('gone', join(folder, 'flags/b.yaml'));
    await write('flags/a.yaml', 'enabled: false');
    expect(features.isEnabled('a')).toBe(false);
    expect(features.status().sources[0].problems).toMatchObject([{ path: ['flags', 'b'] }]);
  });

  it.each(['', 'enabled: [', 'enabled: flase'])('on an invalid flag is not undone by %j', async (text) => {
    const { features, write } = await directoryClient();
    await write('flags/a.yaml', '{ enabled: false, typo: 1 }');
    await write('flags/a.yaml', text);
    expect(features.isEnabled('a')).toBe(false);
  });

  it('that is saved while file descriptors have run out is read once they are back', async () => {
    const script = `
      import { closeSync, openSync, writeSync } from 'node:fs';
      import { createFeatures, fileSource } from '${new URL('../entries/index.ts', import.meta.url)}';
      const features = await createFeatures({ sources: [fileSource(process.argv[1], ${JSON.stringify(BY_HAND)})] });
      const held = [openSync(process.argv[1], 'w')];
      writeSync(held[0], 'flags: { a: false }');
      try { for (;;) held.push(openSync(process.argv[1], 'r')); } catch {}
      await features.refresh();
      const during = features.isEnabled('a');
      for (const each of held) closeSync(each);
      await features.refresh();
      console.log(JSON.stringify([during, features.isEnabled('a')]));`;
    const file = tempFile('flags.yaml', 'flags: { a: true }');
    const node = [process.execPath, '--import', 'tsx', '--input-type=module', '-e', script, file];
    const { stdout } = await promisify(execFile)('sh', ['-c', 'ulimit -n 512 && exec "$@"', 'sh', ...node]);
    expect(stdout).toContain('[true,false]');
  });

  it('written as a word is a boolean where another environment has one', async () => {
    const { features } = await memoryClient({
      a: { default: true, environments: { production: { default: 'off' } } },
      b: { default: 'off', environments: { development: { percentage: 100 } } },
      c: { environments: { production: { default: 'on' } } },
      text: { default: 'SE', environments: { production: { default: 'NO' } } },
    });
    expect(features.getAll()).toEqual({ a: false, b: false, c: true, text: 'NO' });
  });
});

it.each(['', '\u00a0'])('obeys a kill switch with %j for its space, and reports it', async (space) => {
  const file = tempFile('flags.yaml', 'flags:\n  beta: true\n');
  const { features } = await startClient(fileSource(file));
  save(file, `flags:\n  beta:\n    enabled:${space}false\n`);
  await expect.poll(() => features.explain('beta').reason).toBe('disabled');
  expect(features.status().sources[0].problems).toMatchObject([
    { line: 2, message: expect.stringContaining('plain space') },
  ]);
});
