import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { startClient } from '@headgate/testkit/clients';
import { save, tempFile, tempFolder } from '@headgate/testkit/folders';
import { expect, onTestFinished, test } from 'vitest';
import { fileSource } from '../../entries/index.ts';

/** Timers fire in order, so a write always lands within the settling time, however slow the machine. */
const OPTIONS = { settleMs: 50 };
function keepWriting(write) {
  let count = 0;
  const timer = setInterval(() => write(++count), 5);
  onTestFinished(() => clearInterval(timer));
  return () => clearInterval(timer);
}

test('a file that is replaced without a pause is followed, from the start', async () => {
  const path = tempFile('flags.yaml', 'flags:\n  a: true\n');
  let a = true;
  keepWriting((n) => save(path, `flags:\n  a: ${a}\n  n: ${n}\n`));
  const { features } = await startClient(fileSource(path, OPTIONS));
  a = false;
  await expect.poll(() => features.isEnabled('a')).toBe(false);
});

test("in a directory, one flag's busy writer holds back no other", async () => {
  const folder = tempFolder({ 'flags/a.yaml': 'true', 'flags/n.yaml': '0' });
  keepWriting((n) => save(join(folder, 'flags/n.yaml'), String(n)));
  const { features } = await startClient(fileSource(folder, OPTIONS));
  save(join(folder, 'flags/a.yaml'), 'false');
  await expect.poll(() => features.isEnabled('a')).toBe(false);
  expect(features.getValue('n', 0)).toBeGreaterThan(0);
});

test.each([
  ['flags.yaml', 'flags.yaml', 'flags:\n  a:\n    default: true\n', '    '],
  ['.', 'flags/a.yaml', 'default: true\n', ''],
])(
  '%s, while %s is written in place without a pause, is stale and obeys kill switches',
  async (root, name, text, indent) => {
    const folder = tempFolder({ [name]: text });
    const { features } = await startClient(fileSource(join(folder, root), OPTIONS));
    const stop = keepWriting((n) =>
      appendFileSync(join(folder, name), n === 1 ? `${indent}enabled: false\n` : '#\n'),
    );
    await expect.poll(() => features.isEnabled('a')).toBe(false);
    expect(features.status()).toMatchObject({
      state: 'stale',
      sources: [{ problems: [{ code: 'restless' }] }],
    });
    stop();
    await expect.poll(() => features.status().state).toBe('fresh');
    expect(features.isEnabled('a')).toBe(false);
  },
);
