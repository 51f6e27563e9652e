// A source that knows which flags have changed says so with `only`, and that list takes one path: from `feed.update`
// through the dialect and the source's layer to `withOnly`. Any step may drop it, and the whole is then done again.

import type { CompiledFlag } from '../evaluation/compiled-flag.ts';
import { type ServedFlag, serveFlag } from './served-flag.ts';
import { linked, type Snapshot } from './snapshot.ts';

export interface PartialUpdate {
  readonly source: string;
  /** All of the source's flags. */
  readonly flags: ReadonlyMap<string, CompiledFlag>;
  /** The keys of those that may have changed. */
  readonly only: readonly string[];
}

/** The next snapshot without laying the sources again. Undefined unless each flag was already in force, and hid no other. */
export function withOnly(previous: Snapshot, { source, flags, only }: PartialUpdate): Snapshot | undefined {
  const isSimple = (key: string): boolean =>
    previous.unlinked.get(key)?.source === source && !previous.hidden.some((each) => each.key === key);
  if (!only.every(isSimple)) return undefined;
  const unlinked = new Map(previous.unlinked);
  const requiring = new Set(previous.requiring);
  for (const key of only) {
    const known = unlinked.get(key) as ServedFlag;
    const compiled = flags.get(key) as CompiledFlag;
    if (compiled !== known.compiled) unlinked.set(key, serveFlag(known.key, source, compiled));
    if (compiled.requires?.length) requiring.add(known.key);
    else requiring.delete(key);
  }
  return linked({ ...previous, unlinked, requiring }, previous);
}
