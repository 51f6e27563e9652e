// How flags lie in Redis. Servers of different releases share it, so it only ever grows.
import type { LoggedChange } from '@headgate/control';
import { applyChanges } from '@headgate/control/storage';
import { HeadgateError } from '@headgate/core';
import { getOwn, heapGuard, JSON_HEAP_RATIO, mapInSlices, setOwn, toJson } from '@headgate/core/internal';

const FORMAT = '1';

/** The braces put all three in one slot of a cluster, so that one script can reach them. */
export function namesFor(prefix: string): { flags: string; log: string; channel: string } {
  return { flags: `{${prefix}}:flags`, log: `{${prefix}}:log`, channel: `{${prefix}}:changes` };
}

/** A field of the hash, and its new JSON; null removes it. */
export type Field = readonly [name: string, json: string | null];

/** What is published with each write. Without `fields`, readers fetch the hash. */
export interface Announcement {
  readonly base: string;
  readonly revision: string;
  readonly fields?: readonly Field[] | undefined;
}

/** Undefined for a message that is not one of ours. */
export function readAnnouncement(message: string): Announcement | undefined {
  const isField = (field: unknown): boolean => Array.isArray(field) && typeof field[0] === 'string';
  try {
    const { base, revision, fields } = JSON.parse(message) as Announcement;
    const isOurs = typeof base === 'string' && typeof revision === 'string' && (fields ?? []).every(isField);
    return isOurs ? { base, revision, fields } : undefined;
  } catch {
    return undefined;
  }
}

/** The flags in Redis, as this process last read or wrote them. */
export interface FlagsCopy {
  readonly data: object;
  /** The id of the latest log entry. It is random, so one from before a restart is never taken for one after. */
  readonly token: string;
}

export const fieldOf = ({ path, after }: LoggedChange): Field => [
  path.join('/'),
  after === undefined ? null : JSON.stringify(after),
];

function changeOf([name, json]: Field, known?: object): LoggedChange[] {
  const [, section, key = ''] = /^(flags|segments)\/(.*)$/s.exec(name) ?? [];
  if (section === undefined && name !== 'environments') return [];
  const path = section === undefined ? ([name] as const) : ([section as 'flags' | 'segments', key] as const);
  try {
    if (json === null) return [{ path, after: undefined }];
    const held = (path as readonly string[]).reduce(getOwn, known as unknown);
    return [{ path, after: JSON.stringify(held) === json ? held : toJson(JSON.parse(json)) }];
  } catch {
    // Null is invalid, so this one flag keeps its last good definition, and the others apply.
    return [{ path, after: null }];
  }
}

export const withFields = (data: object, fields: readonly Field[]): object =>
  applyChanges(
    data,
    fields.flatMap((field) => changeOf(field)),
  );

/** Sets flags in `data` itself, which spares copying all the others, and gives their keys. Does nothing if any field is more than that. */
export function replaceFlags(data: object, fields: readonly Field[]): string[] | undefined {
  const changes = fields.flatMap((field) => changeOf(field));
  if (!changes.every(({ path, after }) => path[0] === 'flags' && after !== undefined)) return undefined;
  return changes.map(({ path: [, key = ''], after }) => {
    setOwn((data as { flags: Record<string, unknown> }).flags, key, after);
    return key;
  });
}

/**
 * Undefined if Redis holds no flags. A hash that no push made counts as none. It is read in slices, and a
 * definition that `known` has too is shared with it.
 */
export async function readHash(
  hash: Readonly<Record<string, string>>,
  known: FlagsCopy | undefined,
): Promise<FlagsCopy | undefined> {
  const { format, revision } = hash;
  if (format === undefined || revision === undefined) return undefined;
  if (format !== FORMAT)
    throw new HeadgateError(
      'invalid_document',
      `The flags in Redis are of format ${format}, and this release reads format ${FORMAT}`,
    );
  const reserve = heapGuard({});
  const changes = await mapInSlices(Object.keys(hash).sort(), (name) => {
    const json = hash[name] as string;
    reserve(json.length * JSON_HEAP_RATIO);
    return changeOf([name, json], known?.data);
  });
  return { data: applyChanges({ flags: {} }, changes.flat()), token: revision };
}

/**
 * KEYS: the hash, the log. ARGV: the revision expected, the new one, the log entry, the channel, the
 * announcement, the JSON that a kill switch replaces or else '', then each field with its JSON, or with '' to remove it.
 * Gives 0 if the flags have moved on, 1 if it wrote, and 2 if a kill switch went past writes to other flags.
 */
export const COMMIT_SCRIPT = `
local held = redis.call('HGET', KEYS[1], 'format') and redis.call('HGET', KEYS[1], 'revision') or ''
if held == ARGV[2] then return 1 end
local hasMoved = held ~= ARGV[1]
if hasMoved and (held == '' or ARGV[6] == '' or redis.call('HGET', KEYS[1], ARGV[7]) ~= ARGV[6]) then return 0 end
redis.call('LPUSH', KEYS[2], ARGV[3])
if held == '' then redis.call('DEL', KEYS[1]) end
for i = 7, #ARGV, 2 do
  if ARGV[i + 1] == '' then redis.call('HDEL', KEYS[1], ARGV[i]) else redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 1]) end
end
redis.call('HSET', KEYS[1], 'format', '${FORMAT}', 'revision', ARGV[2])
redis.pcall('PUBLISH', ARGV[4], hasMoved and cjson.encode({ base = held, revision = ARGV[2] }) or ARGV[5])
return hasMoved and 2 or 1`;
