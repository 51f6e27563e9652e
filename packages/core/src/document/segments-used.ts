import type { CheckedDocument, Entry } from './check-document.ts';

/**
 * The names of the segments that these flags use, directly or not.
 * @internal
 */
export function segmentsUsedBy(
  flags: Iterable<Entry<unknown>>,
  segments: CheckedDocument['segments'],
): Set<string> {
  const used = new Set([...flags].flatMap((flag) => flag.segments.map(({ name }) => name)));
  for (const name of used) for (const inner of segments.get(name)?.segments ?? []) used.add(inner.name);
  return used;
}
