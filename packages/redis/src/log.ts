import type { LogEntry } from '@headgate/control';
import { readEntry, type Storage } from '@headgate/control/storage';
import { getOwn } from '@headgate/core/internal';
import type { Connection } from './connection.ts';
import type { Client } from './options.ts';

const PAGE_BYTES = 128 * 1024;
const UNSCRIPTED_PAGE_ENTRIES = 10;

/** One reading notes the places of its first entries only: those are where a next page begins. */
const PLACES_PER_READING = 1000;
const MAX_PLACES = 10_000;

/** Where entries were seen, by id, so that paging does not fetch every newer entry again for each page. */
const placesSeen = new WeakMap<Connection, Map<string, number>>();

/**
 * KEYS: the log. ARGV: how many of the oldest entries are left to read, and the size at which a page ends.
 * Redis stands still while a script copies entries, so it takes them one by one. Only deep in a long list, where each
 * LRANGE has far to walk, does it take several at a time, and then only after small ones.
 */
const PAGE_SCRIPT = `
local left, room, step, page = tonumber(ARGV[1]), tonumber(ARGV[2]), 1, {}
local walk = math.min(left, redis.call('LLEN', KEYS[1]) - left)
local maxStep = math.min(1 + math.floor(math.max(walk, 0) / 8192), 32)
while left > 0 do
  local lines = redis.call('LRANGE', KEYS[1], -left, -math.max(1, left - step + 1))
  if #lines == 0 then break end
  for _, line in ipairs(lines) do
    page[#page + 1] = line
    room = room - #line
    if room <= 0 then return page end
  end
  left = left - step
  step = math.min(step * 2, maxStep)
end
return page`;

/** The place at which to look for `id`: where it was seen, if it is still there, or else the newest. */
async function startOf(
  client: Client,
  key: string,
  id: string | undefined,
  seen: number | undefined,
): Promise<number> {
  if (seen === undefined) return client.llen(key);
  const [line = ''] = await client.lrange(key, -seen, -seen);
  return readEntry(line)?.id === id ? seen : client.llen(key);
}

/** With `from`, parses nothing until the text holds that id. */
async function* readEntries(connection: Connection, key: string, from?: string): AsyncGenerator<LogEntry> {
  let mayScript = true;
  async function readPage(client: Client, left: number): Promise<string[]> {
    try {
      if (mayScript) return (await client.eval(PAGE_SCRIPT, 1, key, left, PAGE_BYTES)) as string[];
    } catch (error) {
      // Redis refuses scripts to a user who may only read.
      if (getOwn(error, 'command') === undefined) throw error;
      mayScript = false;
    }
    return client.lrange(key, -left, -Math.max(1, left - UNSCRIPTED_PAGE_ENTRIES + 1));
  }

  let awaited = from && JSON.stringify(from);
  const places = placesSeen.get(connection) ?? new Map<string, number>();
  placesSeen.set(connection, places);
  if (places.size > MAX_PLACES) places.clear();
  let noted = 0;
  // Counted from the oldest, places do not move while others write.
  let left = await connection.run((client) =>
    startOf(client, key, from, from ? places.get(from) : undefined),
  );
  while (left > 0) {
    const lines = await connection.run((client) => readPage(client, left));
    if (lines.length === 0) return;
    for (const line of lines) {
      const place = left--;
      if (awaited && !line.includes(awaited)) continue;
      awaited = undefined;
      const entry = readEntry(line);
      if (entry === undefined) continue;
      if (noted++ < PLACES_PER_READING) places.set(entry.id, place);
      yield entry;
    }
  }
}

/** The entries of the list `key`, newest first, fetched in pages of a bounded size. */
export function entriesIn(connection: Connection, key: string): ReturnType<Storage['entries']> {
  return {
    [Symbol.asyncIterator]: () => readEntries(connection, key),
    skipTo: (id) => readEntries(connection, key, id),
  };
}
