import type { JsonValue } from '../base/json.ts';
import type { AttributeUse } from './attribute-uses.ts';
import { type Context, type Outcome, outcome, type TraceStep } from './decision.ts';

/** Pure: the same context and time (epoch milliseconds) give the same outcome. */
export type Decide<Result = Outcome> = (context: Context, now: number, trace?: TraceStep[]) => Result;

interface FlagTraits {
  /**
   * Everything that decides how the flag answers. While it stays equal, the flag counts as unchanged.
   * Where the dialect can compile it as a delivery of its own, `cacheFile` keeps it as the last good definition.
   */
  readonly definition?: unknown;
  /** The flag's kill switch is pulled. */
  readonly killed?: boolean;
  /** What the flag serves when it is killed or a prerequisite fails. Default: `false`. */
  readonly off?: Outcome;
  /** Every value that the flag is known to serve, its default first. */
  readonly values?: readonly JsonValue[];
  readonly variants?: ReadonlyMap<string, JsonValue>;
  readonly payload?: JsonValue;
  /** Flags, from any source, that must be enabled first. */
  readonly requires?: readonly string[];
  /** Where it reads the context, for `validateContext`. */
  readonly attributes?: () => readonly AttributeUse[];
  /** Browsers may see the value. */
  readonly public?: boolean;
  /** False spares a check the work of building a context. Default: true. */
  readonly usesContext?: boolean;
  /** False spares a check the reading of the clock. Default: true. */
  readonly usesClock?: boolean;
  /** The flag also answers to keys that differ from its own in case and punctuation. */
  readonly anySpelling?: boolean;
}

export interface LocalFlag extends FlagTraits {
  readonly decide: Decide;
  readonly remote?: undefined;
}

/** A flag that some or all of the time only its service can decide. */
export interface RemoteFlag extends FlagTraits {
  /** Returns undefined where the service must be asked. */
  readonly decide: Decide<Outcome | undefined>;
  readonly remote: {
    /** Caching, sharing, the time-out and the breaker are the client's job. */
    ask(context: Context, signal: AbortSignal): Promise<Outcome>;
    /** The service's answer for an anonymous caller, which synchronous checks give. Default: off. */
    readonly anonymous?: Outcome | undefined;
  };
}

/** A flag that is ready to answer: what a dialect makes of a definition. */
export type CompiledFlag = LocalFlag | RemoteFlag;

export const OFF: Outcome = outcome('disabled', false);

/** A flag that gives everyone one outcome. */
export function constantFlag(served: Outcome, traits: FlagTraits = {}): LocalFlag {
  const killed = served.reason === 'disabled';
  const step: TraceStep = killed
    ? { step: 'disabled', matched: true, message: 'the flag is switched off' }
    : { step: 'default', matched: true, message: 'the flag has no targeting' };
  return {
    values: served.value === undefined ? [] : [served.value],
    ...traits,
    killed,
    requires: killed ? undefined : traits.requires,
    usesContext: false,
    usesClock: false,
    decide(_context, _now, trace) {
      trace?.push(step);
      return served;
    },
  };
}

/** `flag` with its kill switch pulled. */
export function killedFlag(flag: CompiledFlag | undefined): CompiledFlag {
  if (flag?.killed) return flag;
  const { off = OFF, values = [false], variants, public: isPublic }: FlagTraits = flag ?? {};
  return constantFlag(off, { off, values, variants, public: isPublic });
}
