import { SILENT_LOGGER } from '../base/log.ts';
import type { CheckedDocument } from '../document/check-document.ts';
import { segmentsUsedBy } from '../document/segments-used.ts';
import { createFeatures } from './create-features.ts';
import type { AppFlags, Features } from './types.ts';

/**
 * A client for tools: on the valid flags of a document, or on `only` and what it requires. It holds nothing open.
 * @internal
 */
export function clientOn(
  { flags, segments, invalid }: CheckedDocument,
  environment: string,
  only?: string,
): Promise<Features> {
  const keys = new Set(only === undefined ? flags.keys() : [only]);
  for (const key of keys)
    for (const { requires = [] } of flags.get(key)?.checked?.values() ?? [])
      for (const each of requires) keys.add(each);
  const valid = [...flags].filter(([key]) => keys.has(key) && !invalid.has(key));
  const used = segmentsUsedBy(
    valid.map(([, flag]) => flag),
    segments,
  );
  const data = {
    flags: Object.fromEntries(valid.map(([key, { raw }]) => [key, raw])),
    segments: Object.fromEntries([...used].map((name) => [name, segments.get(name)?.raw])),
  };
  return createFeatures<AppFlags, Record<never, never>>({
    sources: [{ name: 'document', start: (feed) => void feed.update(data) }],
    environment,
    logger: SILENT_LOGGER,
  });
}
