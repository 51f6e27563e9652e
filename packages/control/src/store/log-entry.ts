import { createHash } from 'node:crypto';
import { getOwn, isRecord, sameJson, setOwn } from '@headgate/core/internal';
import * as z from 'zod';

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

const entrySchema = z.looseObject({
  version: z.literal(1),
  id: z.string(),
  at: z.string(),
  actor: z.string(),
  action: z.string(),
  changes: z.array(
    z.looseObject({
      path: z.union([z.tuple([z.string()]), z.tuple([z.enum(['flags', 'segments']), z.string()])]),
    }),
  ),
});

/** A stored entry; undefined if the text is none, such as a line that a crash cut off. */
export function readEntry(text: string): LogEntry | undefined {
  try {
    const entry: unknown = JSON.parse(text);
    return entrySchema.safeParse(entry, { jitless: true }).success ? (entry as LogEntry) : undefined;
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
export function changesBetween(before: unknown, after: unknown): LoggedChange[] {
  const keysIn = (section: 'flags' | 'segments'): Target[] =>
    [...new Set([after, before].flatMap((each) => Object.keys(getOwn(each, section) ?? {})))].map((key) => [
      section,
      key,
    ]);
  const targets: Target[] = [['environments'], ...keysIn('segments'), ...keysIn('flags')];
  return targets
    .map((path) => ({ path, before: valueAt(before, path), after: valueAt(after, path) }))
    .filter((change) => !sameJson(change.before, change.after));
}

/** Names the content of a document, flag or segment, so it means the same in every store and after any restart. */
export function revisionOf(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(value) ?? '')
    .digest('hex')
    .slice(0, 16);
}

/** The revision of what does not exist: an empty store, or a flag that is yet to be made. */
export const EMPTY_REVISION: string = revisionOf(undefined);
