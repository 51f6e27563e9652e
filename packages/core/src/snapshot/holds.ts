import { type CompiledFlag, killedFlag } from '../evaluation/compiled-flag.ts';

/** The name of the highest layer, in decisions and `status()`. */
export const HOLDS = 'guard';

/** A flag that is switched off in this process alone. */
export interface Hold {
  /** The flag beneath it, as it was when the hold began to yield. */
  flag: CompiledFlag | undefined;
  readonly killed: CompiledFlag;
  /** Once set, any new definition ends the hold. Until then only a kill does. */
  yields: boolean;
}

export const holdOf = (flag: CompiledFlag): Hold => ({ flag, killed: killedFlag(flag), yields: false });

/** Ends the holds that their sources have taken over, and gives the flags of the rest. */
export function heldFlags(
  holds: Map<string, Hold>,
  beneath: (key: string) => CompiledFlag | undefined,
): Map<string, CompiledFlag> {
  for (const [key, hold] of holds) {
    const current = beneath(key);
    if (current?.killed || (hold.yields && current !== hold.flag)) holds.delete(key);
    hold.flag = current;
  }
  return new Map([...holds].map(([key, { killed }]) => [key, killed]));
}
