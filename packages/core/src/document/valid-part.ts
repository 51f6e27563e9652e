import type { CheckedDocument, Entry } from './check-document.ts';

/** The names of the segments that these flags use, directly or not. */
export function segmentsUsedBy(
  flags: Iterable<Entry<unknown>>,
  segments: CheckedDocument['segments'],
): Set<string> {
  const used = new Set([...flags].flatMap((flag) => flag.segments.map(({ name }) => name)));
  for (const name of used) for (const inner of segments.get(name)?.segments ?? []) used.add(inner.name);
  return used;
}

/** A document of the valid flags alone, with the segments that they use. It fits any environment. */
export function validPart({ flags, segments, invalid }: CheckedDocument): object {
  const valid = [...flags].filter(([key]) => !invalid.has(key));
  const used = segmentsUsedBy(
    valid.map(([, flag]) => flag),
    segments,
  );
  return {
    flags: Object.fromEntries(valid.map(([key, { raw }]) => [key, raw])),
    segments: Object.fromEntries([...used].map((name) => [name, segments.get(name)?.raw])),
  };
}
