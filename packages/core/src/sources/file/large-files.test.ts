import { startClient } from '@headgate/testkit/clients';
import { save, tempFile } from '@headgate/testkit/folders';
import { expect, test } from 'vitest';
import { fileSource, withPrefix } from '../../entries/index.ts';

const many = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join('');
const flags = (percentage) =>
  `flags:\n${many(500, (at) => `  f${at}: { percentage: ${percentage}, rules: [{ id: r }] }\n`)}`;

test('a valid file does not fail the start for being slow to parse, and a large edit is applied at one moment', async () => {
  const path = tempFile('flags.yaml', flags(1));
  const source = withPrefix('x.', fileSource(path, { pollIntervalMs: 0, settleMs: 0 }));
  const { features } = await startClient(source, { startTimeoutMs: 1 });
  expect(features.status().sources[0].flagCount).toBe(500);

  const changes = [];
  features.subscribe(({ keys }) => changes.push(keys.length));
  save(path, flags(2));
  await features.refresh();
  await expect.poll(() => changes).toEqual([500]);
});
