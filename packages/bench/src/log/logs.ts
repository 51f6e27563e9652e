import { once } from 'node:events';
import { createWriteStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { redisStore } from '@headgate/redis';
import { spawnRedis } from '@headgate/tooling/processes/redis-server';

export interface Log {
  readonly title: string;
  readonly entries: number;
  /** How many ids the segment has that each entry changes. Without it, each changes a flag. */
  readonly segmentIds?: number;
}

export const LOGS: readonly Log[] = [
  { title: '100 entries', entries: 100 },
  { title: 'A million', entries: 1_000_000 },
  { title: '1,000 of 250 KB', entries: 1000, segmentIds: 5200 },
];

/** A store that holds a log. */
export interface Place {
  /** As `--flags` takes it. */
  readonly location: string;
  remove(): unknown;
}

/** No entry changes `unlogged`, so the overview looks as far back as it ever does. */
const DOCUMENT = { flags: { beta: true, unlogged: true } };

function* linesOf({ entries, segmentIds }: Log): Iterable<string> {
  const value = Array.from(
    { length: segmentIds ?? 0 },
    (_, id) => `customer-${String(id).padStart(12, '0')}`,
  );
  const segmentOf = (ids: string[]): object => ({
    conditions: [{ field: 'userId', operator: 'in', value: ids }],
  });
  const change = segmentIds
    ? { path: ['segments', 'customers'], before: segmentOf(value.slice(1)), after: segmentOf(value) }
    : { path: ['flags', 'beta'], before: false, after: true };
  const entry = {
    version: 1,
    at: '2027-01-09T03:12:45.120Z',
    actor: 'bench',
    action: 'edit',
    changes: [change],
  };
  const fields = JSON.stringify(entry).slice(1);
  for (let index = 0; index < entries; index++) yield `{"id":"${String(index).padStart(10, '0')}",${fields}`;
}

/** The log, oldest first, with each line framed, in pieces that are worth a write. */
function* textOf(log: Log, frame: (line: string) => string): Iterable<string> {
  let text = '';
  for (const line of linesOf(log)) {
    text += frame(line);
    if (text.length < 1_000_000) continue;
    yield text;
    text = '';
  }
  yield text;
}

export async function inFile(log: Log): Promise<Place> {
  const folder = mkdtempSync(join(tmpdir(), 'headgate-bench-'));
  const location = join(folder, 'flags.json');
  writeFileSync(location, JSON.stringify(DOCUMENT));
  await pipeline(
    textOf(log, (line) => `${line}\n`),
    createWriteStream(`${location}.changes.jsonl`),
  );
  return { location, remove: () => rmSync(folder, { recursive: true }) };
}

export async function inRedis(log: Log): Promise<Place> {
  const { url, port, kill } = await spawnRedis();
  const store = redisStore({ url });
  await store.push(DOCUMENT, { actor: 'bench' });
  await store.close();
  const command = (...words: string[]): string =>
    `*${words.length}\r\n${words.map((word) => `$${word.length}\r\n${word}\r\n`).join('')}`;
  const socket = connect(port, '127.0.0.1').resume();
  await pipeline(
    textOf(log, (line) => command('LPUSH', '{headgate}:log', line)),
    socket,
    { end: false },
  );
  await once(socket.end(command('QUIT')), 'close');
  return { location: url, remove: kill };
}
