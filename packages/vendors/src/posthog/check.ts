import type { Context, TraceStep } from '@headgate/core';
import type { Outcome } from '@headgate/core/internal';

/**
 * Why something cannot be decided here. After `unknown` a later release condition may still match; after
 * `pattern` it must also serve the same value; `server` ends local evaluation.
 */
export type Doubt = 'unknown' | 'pattern' | 'server';
export type Verdict = boolean | Doubt;

export interface Check {
  readonly context: Context;
  readonly now: number;
  /** Results of cohorts and dependencies, so that one reached by many paths is evaluated once. */
  known?: Map<unknown, unknown>;
}

export type Test = (check: Check) => Verdict;
export type Evaluate = (check: Check, trace?: TraceStep[]) => Outcome | Doubt;

export function oncePerCheck<Result>(run: (check: Check) => Result): (check: Check) => Result {
  return (check) => {
    check.known ??= new Map();
    if (!check.known.has(run)) check.known.set(run, run(check));
    return check.known.get(run) as Result;
  };
}
