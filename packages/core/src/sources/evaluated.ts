import { settlesWithin } from '../base/deadline.ts';
import { toJson } from '../base/json.ts';
import { createLifetime } from '../base/lifetime.ts';
import { is, isFilledText, isListOf, mustBe, type OptionTable, pickOptions } from '../base/options.ts';
import type { CompiledFlag } from '../evaluation/compiled-flag.ts';
import { type Context, NOT_FOUND, type Outcome } from '../evaluation/decision.ts';
import type { Dialect, Source } from '../snapshot/source.ts';
import { poll } from '../transports/poller.ts';

/** @internal */
export interface EvaluatedSourceOptions {
  name?: string;
  /**
   * The keys that it answers for, like any other layer. Without a list it answers for every key that no
   * other source has, `fallbacks` aside.
   */
  flags?: readonly string[];
  /** How often the listed flags' answers for an anonymous caller are fetched. 0: once. Default: 30,000. */
  pollIntervalMs?: number;
}

export const EVALUATED_OPTIONS: OptionTable<EvaluatedSourceOptions> = {
  name: is.text,
  flags: mustBe('a list of flag keys', isListOf(isFilledText)),
  pollIntervalMs: is.duration(),
};

export interface Question {
  readonly key: string;
  readonly context: Context;
  /** Fires when nobody waits for the answer any longer. */
  readonly signal: AbortSignal;
  /** The value of the key in `fallbacks`, for an unlisted flag. */
  readonly fallback: unknown;
}

/** Undefined means that there is no such flag. */
export type Evaluate = (question: Question) => Outcome | undefined | Promise<Outcome | undefined>;

const ANONYMOUS_TIMEOUT_MS = 2000;
const NEVER = createLifetime().signal;

function evaluatedDialect(evaluate: Evaluate, answersAnyKey: boolean, isAsync: { known: boolean }): Dialect {
  // A function shows that it is asynchronous by returning a promise. That first one is not wasted.
  let early: { key: string; context: Context; answer: Promise<Outcome | undefined> } | undefined;

  function compile(key: string, anonymous: Outcome | undefined, beneath?: CompiledFlag): CompiledFlag {
    const fallback = beneath?.values?.[0];
    const unknown = beneath?.decide({}, 0) ?? NOT_FOUND;
    return {
      definition: [key, anonymous ?? null, fallback ?? null],
      values: beneath?.values,
      usesClock: false,
      decide(context) {
        if (isAsync.known) return undefined;
        const answer = evaluate({ key, context, signal: NEVER, fallback });
        if (!(answer instanceof Promise)) return answer ?? unknown;
        answer.catch(() => {});
        isAsync.known = true;
        early = { key, context, answer };
        return undefined;
      },
      remote: {
        anonymous: anonymous ?? (beneath && unknown),
        async ask(context, signal) {
          const begun = early?.key === key && early.context === context ? early.answer : undefined;
          early = undefined;
          return (await (begun ?? evaluate({ key, context, signal, fallback }))) ?? unknown;
        },
      },
    };
  }

  const unlisted = answersAnyKey
    ? (key: string, beneath?: CompiledFlag) => compile(key, undefined, beneath)
    : undefined;
  return {
    open: () => (data) => {
      const answers = toJson(data) as unknown as [string, Outcome | null][];
      return {
        flags: new Map(answers.map(([key, anonymous]) => [key, compile(key, anonymous ?? undefined)])),
        unlisted,
      };
    },
  };
}

/**
 * A source whose flags are decided by `evaluate`: at once if it is synchronous, else as remote flags.
 * @internal
 */
export function evaluatedSource(
  evaluate: Evaluate,
  options: EvaluatedSourceOptions & { name: string; isAsync?: boolean },
): Source {
  const { name } = options;
  const { flags, pollIntervalMs = 30_000 } = pickOptions(options, EVALUATED_OPTIONS);
  const isAsync = { known: options.isAsync ?? false };
  return {
    name,
    dialect: evaluatedDialect(evaluate, flags === undefined, isAsync),
    start(feed) {
      const answers = new Map<string, Outcome | null>(flags?.map((key) => [key, null]));
      const askAnonymously = async (key: string): Promise<void> => {
        const answer = evaluate({
          key,
          context: {},
          signal: AbortSignal.timeout(ANONYMOUS_TIMEOUT_MS),
          fallback: undefined,
        });
        isAsync.known ||= answer instanceof Promise;
        answers.set(key, (await answer) ?? null);
      };
      return poll(
        feed,
        { retryMinMs: 500, retryMaxMs: 30_000 },
        () => (flags ? pollIntervalMs : 0),
        async () => {
          // A check may well refuse an anonymous caller. Its last answer then stands, or else it is off.
          await settlesWithin(
            Promise.allSettled([...answers.keys()].map(askAnonymously)),
            ANONYMOUS_TIMEOUT_MS,
          );
          return feed.update([...answers]);
        },
      );
    },
  };
}
