import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { promisify } from 'node:util';
import { run } from '@headgate/cli';
import { headgate } from '@headgate/testkit/cli';
import { tempFolder } from '@headgate/testkit/folders';
import { runnable } from '@headgate/testkit/runnable';
import { closing, hasRedis, startRedis } from '@headgate/testkit/stores';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';

/** Oldest first. */
const entriesOf = (count, evidence = '') =>
  Array.from({ length: count }, (_, index) => ({
    version: 1,
    id: `e${index}`,
    at: '2020-01-01T00:00:00.000Z',
    actor: 'ada',
    action: 'on',
    evidence,
    changes: [{ path: ['flags', 'beta'], before: false, after: true }],
  }));

const folderWith = (entries) =>
  tempFolder({
    'flags.json': JSON.stringify({ flags: { beta: true, unlogged: true } }),
    'flags.json.changes.jsonl': entries.map((entry) => `${JSON.stringify(entry)}\n`).join(''),
  });

const terminalOn = (stdout, folder) => ({ stdout, stderr: stdout, env: {}, cwd: () => folder });

test.each([0, 1, 1000])('a log of %i entries prints as one indented envelope, or as text', async (count) => {
  const entries = entriesOf(count);
  const folder = folderWith(entries);
  const { stdout, json } = await headgate(folder, 'log --limit 5000 --format json');
  expect(json()).toMatchObject({ command: 'log', result: { entries: entries.reverse() }, diagnostics: [] });
  expect(stdout).toBe(`${JSON.stringify(json(), null, 2)}\n`);
  const lines = entries.map(({ id }) => `${id}  2020-01-01 00:00:00 UTC  on by ada\n  beta: false → true\n`);
  expect((await headgate(folder, 'log --limit 5000')).stdout).toBe(
    lines.join('') || 'No changes are logged\n',
  );
});

test('log waits for a slow reader, but not for a stream that nobody reads yet', async () => {
  const folder = folderWith(entriesOf(3000));
  const argv = ['log', '--limit', '3000', '--format', 'json'];
  const unread = new PassThrough();
  expect(await run(argv, terminalOn(unread, folder))).toBe(0);

  let queued = 0;
  const slow = new Writable({
    write(_chunk, _encoding, done) {
      setImmediate(() => {
        queued = Math.max(queued, slow.writableLength);
        done();
      });
    },
  });
  expect(await run(argv, terminalOn(slow, folder))).toBe(0);
  expect(queued).toBeLessThan(70_000);
});

test.skipIf(!hasRedis)(
  'a store that fails part of the way still leaves one envelope, with the error',
  async () => {
    const redis = await startRedis();
    const lines = entriesOf(5, 'x'.repeat(200_000)).map((entry) => JSON.stringify(entry));
    await closing(new Redis(redis.url)).lpush('{headgate}:log', ...lines);
    let printed = '';
    const stdout = new Writable({
      write(chunk, _encoding, done) {
        printed += chunk;
        redis.kill().then(() => done());
      },
    });
    expect(await run(['log', '--flags', redis.url, '--format', 'json'], terminalOn(stdout, '.'))).toBe(1);
    expect(JSON.parse(printed)).toMatchObject({
      result: { entries: [{ id: 'e4' }] },
      diagnostics: [{ code: 'unavailable' }],
    });
  },
);

test('log, the overview and a page of the log work on a log that is larger than the heap', async () => {
  const cwd = folderWith(entriesOf(200, 'x'.repeat(300_000)));
  const program = ['--max-old-space-size=48', ...(await runnable(join(import.meta.dirname, '../../bin.ts')))];
  const argv = [...program, 'log', '--limit', '1000', '--format', 'json'];
  const { stdout } = await promisify(execFile)(process.execPath, argv, { cwd, maxBuffer: Infinity });
  expect(JSON.parse(stdout).result.entries).toHaveLength(200);

  const server = spawn(process.execPath, [...program, 'serve', '--port', '0', '--generate-token'], { cwd });
  onTestFinished(() => void server.kill('SIGKILL'));
  const [, url, token] = /(http:\S+)#token=(\S+)/.exec(String(await once(server.stderr, 'data')));
  for (const path of ['overview', 'log?limit=200']) {
    const response = await fetch(`${url}api/${path}`, { headers: { authorization: `Bearer ${token}` } });
    expect([response.status, await response.json()]).toEqual([200, expect.anything()]);
  }
});
