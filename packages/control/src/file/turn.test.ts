import { appendFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { headgate } from '@headgate/testkit/cli';
import { tempFolder } from '@headgate/testkit/folders';
import { BY } from '@headgate/testkit/stores';
import { expect, onTestFinished, test } from 'vitest';
import { fileStore } from './file-store.ts';

const HOLDER = 'abc@1@another-container';
const TICKET = `.flags.yaml.writes.tmp/1-000000000001-${HOLDER}`;

/** Flags whose lock a writer in another container holds. */
function locked({ isAlive }) {
  const folder = tempFolder({
    'flags.yaml': 'flags:\n  a: true\n  n: 0\n',
    [`.flags.yaml.lock/${HOLDER}`]: '',
    [TICKET]: '',
  });
  const heartbeat = setInterval(() => isAlive && appendFileSync(join(folder, TICKET), '.'), 50);
  onTestFinished(() => clearInterval(heartbeat));
  function leave() {
    clearInterval(heartbeat);
    for (const name of [`.flags.yaml.lock/${HOLDER}`, TICKET]) rmSync(join(folder, name), { force: true });
  }
  const queued = () => readdirSync(join(folder, '.flags.yaml.writes.tmp')).length - 1;
  return { folder, open: () => fileStore(join(folder, 'flags.yaml')), leave, queued };
}

test.each([false, true])(
  'a kill switch takes the lock from a writer in another container (alive: %s)',
  async (isAlive) => {
    expect((await locked({ isAlive }).open().off('a', BY)).entry).toBeDefined();
  },
);

test('writers go in the order in which they came, after any kill switch', async () => {
  const { open, leave, queued } = locked({ isAlive: true });
  const writes = [];
  for (const value of [1, 2, 3]) {
    writes.push(open().set('n', value, BY));
    await expect.poll(queued).toBe(value);
  }
  await open().off('a', BY);
  leave();
  await Promise.all(writes);
  expect((await open().log()).reverse().map(({ changes: [{ after }] }) => after)).toEqual([
    { default: true, enabled: false },
    1,
    2,
    3,
  ]);
});

test('a command that has to wait says so', async () => {
  const { folder, leave } = locked({ isAlive: true });
  let said = '';
  const running = headgate(folder, 'set n 5', { onStderr: (text) => (said += text) });
  await expect.poll(() => said).toBe('Nothing has changed yet: waiting for flags.yaml\n');
  leave();
  expect((await running).code).toBe(0);
});
