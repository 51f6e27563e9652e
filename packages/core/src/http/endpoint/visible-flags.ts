import { isListOf, isText, mustBe, type OptionTable, pickOptions } from '../../base/options.ts';
import type { RequestFeatures } from '../../client/request-features.ts';
import type { FlagKey } from '../../client/types.ts';
import type { Outcome } from '../../evaluation/decision.ts';
import { findFlag, type Snapshot } from '../../snapshot/snapshot.ts';

/** @internal */
export interface VisibleFlagsOptions {
  /** Flags to show besides those marked `public`, such as a vendor's. */
  readonly flags?: readonly FlagKey[] | undefined;
}

export const VISIBLE_FLAGS_OPTIONS: OptionTable<VisibleFlagsOptions> = {
  flags: mustBe('a list of flag keys', isListOf(isText)),
};

/**
 * The flags that a browser may see. Any other is treated as one that does not exist.
 * @internal
 */
export class VisibleFlags {
  readonly #listed: readonly string[];
  readonly #bySnapshot = new WeakMap<Snapshot, ReadonlySet<string>>();

  constructor(options: VisibleFlagsOptions) {
    const { flags = [] } = pickOptions(options, VISIBLE_FLAGS_OPTIONS);
    this.#listed = [...flags];
  }

  keysIn(snapshot: Snapshot): ReadonlySet<string> {
    let keys = this.#bySnapshot.get(snapshot);
    if (keys === undefined) {
      const marked = [...snapshot.flags.values()]
        .filter(({ compiled }) => compiled.public)
        .map(({ key }) => key);
      keys = new Set([...marked, ...this.#listed.filter((key) => findFlag(snapshot, key))].sort());
      this.#bySnapshot.set(snapshot, keys);
    }
    return keys;
  }

  /** Decides those of `wanted` (default: all) that are visible and exist. */
  async decide(features: RequestFeatures, wanted?: readonly string[]): Promise<[string, Outcome][]> {
    const visible = this.keysIn(features.snapshot);
    const keys = wanted ? [...new Set(wanted)].filter((key) => visible.has(key)) : [...visible];
    const decided = await Promise.all(
      keys.map(async (key): Promise<[string, Outcome]> => [key, await features.decide(key)]),
    );
    return decided.filter(([, { reason }]) => reason !== 'not_found');
  }
}
