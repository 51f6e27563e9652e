import { isRecord, sameJson } from '@headgate/core/internal';
import { type LogEntry, revisionOf } from '../store/log-entry.ts';
import { streamLog } from '../store/read-log.ts';
import type { Store, StoredFlags } from '../store/types.ts';

/** How far back the log is read for each flag's last change. */
const LOG_DEPTH = 5000;

export type Changed = Pick<LogEntry, 'at' | 'actor'>;
type Flags = StoredFlags['document']['flags'];

interface LastChange {
  readonly changed: Changed;
  /** How many entries are newer. */
  readonly depth: number;
  /** What it wrote: the document's own copy of that, or else a digest, so that no part of an entry is kept. */
  readonly wrote: { readonly definition: unknown } | { readonly digest: string };
}

/** What one reading of the log found. */
interface Reading {
  /** The id of the newest entry. */
  readonly head: string | undefined;
  /** Has every flag that was looked for: undefined if the log has no change of it. */
  readonly byKey: ReadonlyMap<string, LastChange | undefined>;
}

const NOTHING_READ: Reading = { head: undefined, byKey: new Map() };
const readings = new WeakMap<Store, Promise<Reading>>();

function withSortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (!isRecord(value)) return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((key) => [key, withSortedKeys(value[key])]));
}

const digestOf = (definition: unknown): string => revisionOf(withSortedKeys(definition));

const stillHolds = ({ wrote }: LastChange, raw: unknown): boolean =>
  'digest' in wrote ? wrote.digest === digestOf(raw) : sameJson(wrote.definition, raw);

/** Reads back to where `earlier` began, and further only for a flag that has since been added outside the log. */
async function read(store: Store, flags: Flags, earlier: Reading): Promise<Reading> {
  const byKey = new Map<string, LastChange | undefined>();
  const sought = new Set(flags.keys());
  let head: string | undefined;
  let depth = 0;
  for await (const { id, at, actor, changes } of streamLog(store, { limit: LOG_DEPTH })) {
    head ??= id;
    if (id === earlier.head) {
      for (const [key, last] of earlier.byKey) {
        if (!sought.delete(key)) continue;
        const isRecent = last !== undefined && last.depth + depth < LOG_DEPTH;
        byKey.set(key, isRecent ? { ...last, depth: last.depth + depth } : undefined);
      }
    }
    for (const { path, after } of changes) {
      const [section, key = ''] = path;
      if (section !== 'flags' || !sought.delete(key)) continue;
      const definition = flags.get(key)?.raw;
      const wrote = sameJson(after, definition) ? { definition } : { digest: digestOf(after) };
      byKey.set(key, { changed: { at, actor }, depth, wrote });
    }
    if (sought.size === 0) break;
    depth++;
  }
  for (const key of sought) byKey.set(key, undefined);
  return { head, byKey };
}

/** The last logged change of each flag that still holds what that change wrote. */
export async function lastChanges(store: Store, flags: Flags): Promise<Map<string, Changed>> {
  // One at a time, so that requests which arrive together read the log once.
  const previous = readings.get(store) ?? Promise.resolve(NOTHING_READ);
  const reading = previous.then((earlier) => read(store, flags, earlier));
  readings.set(
    store,
    reading.catch(() => previous),
  );
  const changed = new Map<string, Changed>();
  for (const [key, last] of (await reading).byKey)
    if (last && stillHolds(last, flags.get(key)?.raw)) changed.set(key, last.changed);
  return changed;
}
