import { remembering } from '../base/remembering.ts';
import { intern } from '../evaluation/attributes.ts';
import type { CompiledFlag } from '../evaluation/compiled-flag.ts';
import { linkFlags } from './link.ts';
import { type ServedFlag, serveFlag } from './served-flag.ts';
import type { SourceLayer } from './source-layer.ts';

type Lookup = (key: string) => ServedFlag | undefined;

/** A flag that a later source defines too, so that this definition is not served. */
export interface HiddenFlag {
  readonly key: string;
  readonly source: string;
  readonly hiddenBy: string;
  /** The hidden definition has `enabled: false`, and the one in force does not. */
  readonly killed: boolean;
}

/**
 * Every source's flags at one moment. It never changes: an update builds another.
 * @internal
 */
export interface Snapshot {
  readonly flags: ReadonlyMap<string, ServedFlag>;
  /** Flags that answer to any spelling, by `plainName`. */
  readonly bySpelling: ReadonlyMap<string, ServedFlag>;
  /** Sources that answer for any key, the last one first. */
  readonly unlisted: readonly Lookup[];
  /** Each flag without its prerequisites. */
  readonly unlinked: ReadonlyMap<string, ServedFlag>;
  /** The keys of the flags that have prerequisites. */
  readonly requiring: ReadonlySet<string>;
  readonly hidden: readonly HiddenFlag[];
}

export const EMPTY_SNAPSHOT: Snapshot = {
  flags: new Map(),
  bySpelling: new Map(),
  unlisted: [],
  unlinked: new Map(),
  requiring: new Set(),
  hidden: [],
};

/** A key without case or punctuation. */
export function plainName(key: string): string {
  return key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

type Lookups = Pick<Snapshot, 'flags' | 'bySpelling' | 'unlisted'>;

export function findFlag(snapshot: Lookups, key: string): ServedFlag | undefined {
  return snapshot.flags.get(key) ?? findElsewhere(snapshot, key);
}

function findElsewhere({ bySpelling, unlisted }: Lookups, key: string): ServedFlag | undefined {
  if (typeof key !== 'string') return undefined;
  let flag = bySpelling.size > 0 ? bySpelling.get(plainName(key)) : undefined;
  for (const lookup of unlisted) flag ??= lookup(key);
  return flag;
}

/** Lays sources over each other, lowest first. Flags that did not change are taken from the previous snapshot. */
export class SnapshotBuilder {
  readonly #previous: Snapshot;
  readonly #flags = new Map<string, ServedFlag>();
  readonly #bySpelling = new Map<string, ServedFlag>();
  readonly #unlisted: Lookup[] = [];
  readonly #hidden: HiddenFlag[] = [];
  readonly #requiring = new Set<string>();

  constructor(previous: Snapshot) {
    this.#previous = previous;
  }

  /** The flags that have been added so far. */
  *beneath(): Iterable<readonly [string, CompiledFlag]> {
    for (const [key, { compiled }] of this.#flags) yield [key, compiled];
  }

  get(key: string): CompiledFlag | undefined {
    return this.#flags.get(key)?.compiled;
  }

  add(source: string, { flags, unlisted }: Pick<SourceLayer, 'flags' | 'unlisted'>): void {
    if (unlisted) {
      const fallbacks = [...this.#flags.values()].filter((flag) => flag.source === FALLBACKS);
      const taken = fallbacks.flatMap(({ key, compiled }): [string, CompiledFlag][] => {
        const flag = unlisted(key, compiled);
        return flag ? [[key, flag]] : [];
      });
      this.add(source, { flags: new Map(taken), unlisted: undefined });
      this.#unlisted.unshift(
        remembering((key) => {
          const compiled = unlisted(key);
          return compiled && serveFlag(key, source, compiled);
        }),
      );
    }
    const lowest = this.#flags.size === 0;
    for (const [key, compiled] of flags) {
      const known = this.#previous.unlinked.get(key);
      const flag =
        known?.compiled === compiled && known.source === source
          ? known
          : serveFlag(known?.key ?? intern(key), source, compiled);
      const below = lowest ? undefined : this.#flags.get(key);
      // Being hidden is what fallbacks are for.
      if (below && below.source !== FALLBACKS) {
        this.#hidden.push({
          key,
          source: below.source,
          hiddenBy: source,
          killed: !!below.compiled.killed && !compiled.killed,
        });
      }
      this.#flags.set(flag.key, flag);
      if (compiled.anySpelling) this.#bySpelling.set(plainName(key), flag);
      if (compiled.requires?.length) this.#requiring.add(flag.key);
      else if (below) this.#requiring.delete(key);
    }
  }

  build(): Snapshot {
    const parts = {
      unlinked: this.#flags,
      bySpelling: this.#bySpelling,
      unlisted: this.#unlisted,
      requiring: this.#requiring,
      hidden: this.#hidden,
    };
    return linked(parts, this.#previous);
  }
}

/** Completes a snapshot, with each flag joined to its prerequisites. */
export function linked(parts: Omit<Snapshot, 'flags'>, previous: Snapshot): Snapshot {
  const { unlinked, requiring, bySpelling, unlisted, hidden } = parts;
  const lookups = { flags: unlinked, bySpelling, unlisted };
  const flags = linkFlags(unlinked, requiring, (key) => findFlag(lookups, key), previous.flags);
  return { flags, bySpelling, unlisted, unlinked, requiring, hidden };
}

/** The name of the lowest layer, which holds the `fallbacks` option. */
export const FALLBACKS = 'fallbacks';

/** The keys of flags that were added, changed or removed. `only` narrows the search. */
export function changedKeys(before: Snapshot, after: Snapshot, only?: readonly string[]): string[] {
  if (only)
    return [...new Set([...only, ...after.requiring])].filter(
      (key) => before.flags.get(key) !== after.flags.get(key),
    );
  const keys: string[] = [];
  let kept = 0;
  for (const [key, flag] of after.flags) {
    const known = before.flags.get(key);
    if (known !== flag) keys.push(key);
    if (known) kept++;
  }
  if (kept < before.flags.size)
    for (const key of before.flags.keys()) if (!after.flags.has(key)) keys.push(key);
  return keys;
}
