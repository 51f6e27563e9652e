// How flags lie in Redis. Servers of different releases share it, so it only ever grows.
import type { LoggedChange } from '@headgate/control';
import { applyChanges } from '@headgate/control/storage';
import { HeadgateError } from '@headgate/core';
import { setOwn, toJson } from '@headgate/core/internal';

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

function changeOf([name, json]: Field): LoggedChange[] {
  const [, section, key = ''] = /^(flags|segments)\/(.*)$/s.exec(name) ?? [];
  if (section === undefined && name !== 'environments') return [];
  const path = section === undefined ? ([name] as const) : ([section as 'flags' | 'segments', key] as const);
  try {
    return [{ path, after: json === null ? undefined : toJson(JSON.parse(json)) }];
  } catch {
    // Null is invalid, so this one flag keeps its last good definition, and the others apply.
    return [{ path, after: null }];
  }
}

export const withFields = (data: object, fields: readonly Field[]): object =>
  applyChanges(data, fields.flatMap(changeOf));

/** Sets flags in `data` itself, which spares copying all the others, and gives their keys. Does nothing if any field is more than that. */
export function replaceFlags(data: object, fields: readonly Field[]): string[] | undefined {
  const changes = fields.flatMap(changeOf);
  if (!changes.every(({ path, after }) => path[0] === 'flags' && after !== undefined)) return undefined;
  return changes.map(({ path: [, key = ''], after }) => {
    setOwn((data as { flags: Record<string, unknown> }).flags, key, after);
    return key;
  });
}

/** Undefined if Redis holds no flags. A hash that no push made counts as none. */
export function readHash(hash: Readonly<Record<string, string>>): FlagsCopy | undefined {
  const { format, revision } = hash;
  if (format === undefined || revision === undefined) return undefined;
  if (format !== FORMAT)
    throw new HeadgateError(
      'invalid_document',
      `The flags in Redis are of format ${format}, and this release reads format ${FORMAT}`,
    );
  return {
    data: withFields(
      { flags: {} },
      Object.entries(hash).sort(([a], [b]) => (a < b ? -1 : 1)),
    ),
    token: revision,
  };
}

/**
 * KEYS: the hash, the log. ARGV: the revision expected, the new one, the log entry, the channel, the
 * announcement, then each field with its JSON, or with '' to remove it.
 */
export const COMMIT_SCRIPT = `
local held = redis.call('HGET', KEYS[1], 'format') and redis.call('HGET', KEYS[1], 'revision') or ''
if held == ARGV[2] then return 1 end
if held ~= ARGV[1] then return 0 end
redis.call('LPUSH', KEYS[2], ARGV[3])
if held == '' then redis.call('DEL', KEYS[1]) end
for i = 6, #ARGV, 2 do
  if ARGV[i + 1] == '' then redis.call('HDEL', KEYS[1], ARGV[i]) else redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 1]) end
end
redis.call('HSET', KEYS[1], 'format', '${FORMAT}', 'revision', ARGV[2])
redis.pcall('PUBLISH', ARGV[4], ARGV[5])
return 1`;
