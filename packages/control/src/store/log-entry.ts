import { createHash, type Hash } from 'node:crypto';
import { getOwn, isRecord, type Steps, sameJson, setOwn, writeJson } from '@headgate/core/internal';

/** A flag (`['flags', key]`), a segment (`['segments', name]`) or a top-level field (`['environments']`). */
export type Target = readonly [field: string] | readonly [section: 'flags' | 'segments', key: string];

/** `before` is missing for what was added, and `after` for what was removed. */
export interface LoggedChange {
  readonly path: Target;
  readonly before?: unknown;
  readonly after?: unknown;
}

/** One write, as the change log keeps it. */
export interface LogEntry {
  readonly version: 1;
  readonly id: string;
  /** An ISO instant. */
  readonly at: string;
  readonly actor: string;
  /** Such as `off`, `rollout` or `push`. */
  readonly action: string;
  readonly reason?: string | undefined;
  readonly environment?: string | undefined;
  /** The id of the entry that this one undoes. */
  readonly reverts?: string | undefined;
  /** What an automatic write was based on. */
  readonly evidence?: unknown;
  readonly changes: readonly LoggedChange[];
}

function isChange(change: unknown): boolean {
  if (!isRecord(change) || !Array.isArray(change.path)) return false;
  const { length, 0: first, 1: key } = change.path as unknown[];
  if (length === 1) return typeof first === 'string';
  return length === 2 && (first === 'flags' || first === 'segments') && typeof key === 'string';
}

/** Not a schema, which would take longer than parsing does: one search can read a million entries. */
function isEntry(entry: unknown): entry is LogEntry {
  return (
    isRecord(entry) &&
    entry.version === 1 &&
    [entry.id, entry.at, entry.actor, entry.action].every((field) => typeof field === 'string') &&
    Array.isArray(entry.changes) &&
    entry.changes.every(isChange)
  );
}

/** A stored entry; undefined if the text is none, such as a line that a crash cut off. */
export function readEntry(text: string): LogEntry | undefined {
  try {
    const entry: unknown = JSON.parse(text);
    return isEntry(entry) ? entry : undefined;
  } catch {
    return undefined;
  }
}

export const valueAt = (data: unknown, path: Target): unknown =>
  (path as readonly string[]).reduce(getOwn, data);

/** A document with the changes made. What they leave alone is shared, not copied. */
export function applyChanges(data: object, changes: readonly LoggedChange[]): object {
  const next: Record<string, unknown> = { ...data };
  const copied = new Set<string>();
  for (const {
    path: [first, key],
    after,
  } of changes) {
    if (key !== undefined && !copied.has(first))
      next[first] = isRecord(next[first]) ? { ...next[first] } : {};
    copied.add(first);
    const holder = key === undefined ? next : (next[first] as Record<string, unknown>);
    if (after === undefined) delete holder[key ?? first];
    else setOwn(holder, key ?? first, after);
  }
  return next;
}

/** What turns one document into the other. `version` and `$schema` belong to a file, and are left alone. */
export function* changesBetween(before: unknown, after: unknown): Steps<LoggedChange[]> {
  const keysIn = (section: 'flags' | 'segments'): Target[] =>
    [...new Set([after, before].flatMap((each) => Object.keys(getOwn(each, section) ?? {})))].map((key) => [
      section,
      key,
    ]);
  const changes: LoggedChange[] = [];
  for (const path of [['environments'] as const, ...keysIn('segments'), ...keysIn('flags')]) {
    const change = { path, before: valueAt(before, path), after: valueAt(after, path) };
    if (!sameJson(change.before, change.after)) changes.push(change);
    yield;
  }
  return changes;
}

const revisionFrom = (hash: Hash): string => hash.digest('hex').slice(0, 16);

/** Names the content of a document, flag or segment, so it means the same in every store and after any restart. */
export function revisionOf(value: unknown): string {
  return revisionFrom(createHash('sha256').update(JSON.stringify(value) ?? ''));
}

/** The same for a whole document, a definition at a time, with its size as JSON. */
export function* measureDocument(data: unknown): Steps<{ revision: string; bytes: number }> {
  const hash = createHash('sha256');
  let bytes = 0;
  yield* writeJson(data, 2, (chunk) => {
    hash.update(chunk);
    bytes += Buffer.byteLength(chunk);
  });
  return { revision: revisionFrom(hash), bytes };
}

/** The revision of what does not exist: an empty store, or a flag that is yet to be made. */
export const EMPTY_REVISION: string = revisionOf(undefined);
