import { createLifetime } from '../base/lifetime.ts';
import { type CompiledFlag, killedFlag } from '../evaluation/compiled-flag.ts';
import type { ServedFlag } from './served-flag.ts';
import { FALLBACKS, type Snapshot } from './snapshot.ts';

/** The name of the highest layer, in decisions and `status()`. */
export const HOLDS = 'guard';

/**
 * A flag that is switched off in this process alone, until its source does so too or its holder lets go. Any other
 * definition that arrives may be older than the kill, so none ends it.
 * @internal
 */
export class Hold {
  readonly killed: CompiledFlag;
  /** Set by the holder, to look again at whether the hold is needed. `features.refresh()` waits for it. */
  review: (() => Promise<void>) | undefined;
  readonly #held: ServedFlag;
  readonly #lifetime = createLifetime();
  readonly #onRelease: () => void;

  constructor(held: ServedFlag, onRelease: () => void) {
    this.killed = killedFlag(held.compiled);
    this.#held = held;
    this.#onRelease = onRelease;
  }

  /** Fires when the hold ends, or the client closes. */
  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  /** Whether the source that had the flag has since dropped it. */
  isOrphanedIn({ hidden }: Snapshot): boolean {
    const { key, source } = this.#held;
    return source !== FALLBACKS && !hidden.some((each) => each.key === key && each.source === source);
  }

  /** Serves what the sources say again. */
  release(): void {
    if (this.signal.aborted) return;
    this.end();
    this.#onRelease();
  }

  /** Fires `signal`, and leaves the snapshot as it is. */
  end(): void {
    this.#lifetime.abort();
  }
}

/** Drops the holds that have ended or that their sources have taken over, and gives the flags of the rest. */
export function heldFlags(
  holds: Map<string, Hold>,
  beneath: (key: string) => CompiledFlag | undefined,
): Map<string, CompiledFlag> {
  for (const [key, hold] of holds) {
    if (beneath(key)?.killed) hold.end();
    if (hold.signal.aborted) holds.delete(key);
  }
  return new Map([...holds].map(([key, { killed }]) => [key, killed]));
}
