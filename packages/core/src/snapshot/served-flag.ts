import { type CompiledFlag, OFF } from '../evaluation/compiled-flag.ts';
import { type Context, FAILED, type Outcome, outcome, type TraceStep } from '../evaluation/decision.ts';

/** Gives a service's answer for a flag that evaluates remotely, where one is at hand. */
export type Answers = (flag: ServedFlag, context: Context) => Outcome | undefined;

type Decide = (context: Context, now: number, trace?: TraceStep[], answers?: Answers) => Outcome;

export interface Prerequisite {
  readonly key: string;
  /** Undefined if there is no such flag, or it leads back to the flag that requires it. */
  readonly flag: ServedFlag | undefined;
}

/** A flag in a snapshot, joined to its source and prerequisites. Every one has the same shape, for V8's sake. */
export interface ServedFlag {
  readonly key: string;
  readonly source: string;
  readonly compiled: CompiledFlag;
  /** The flags that it names itself. `allOf` adds theirs. */
  readonly prerequisites: readonly Prerequisite[];
  /** The outcome, where it depends on nothing. */
  readonly fixed: Outcome | undefined;
  readonly usesContext: boolean;
  readonly usesClock: boolean;
  /** It, or a prerequisite, may have to ask a service. */
  readonly asks: boolean;
  readonly decide: Decide;
  /** As if it had no prerequisites. */
  readonly decideAlone: Decide;
}

export const NO_CONTEXT: Context = Object.freeze({});
const NO_PREREQUISITES: readonly Prerequisite[] = [];
const UNASKED: Outcome = outcome('default', undefined);

function withAnswers(compiled: CompiledFlag, self: () => ServedFlag): Decide {
  if (compiled.remote === undefined) return compiled.decide;
  const { anonymous = UNASKED } = compiled.remote;
  return (context, now, trace, answers) => {
    const local = compiled.decide(context, now, trace);
    if (local) return local;
    const answer = answers?.(self(), context);
    const message = answer
      ? 'the service was asked'
      : 'the service was not asked: its answer for an anonymous caller';
    trace?.push({ step: 'remote', matched: answer !== undefined && answer !== FAILED, message });
    return answer ?? anonymous;
  };
}

/** These prerequisites and all of theirs, the nearest first, and each once however many paths lead to it. */
export function allOf(prerequisites: readonly Prerequisite[]): Prerequisite[] {
  const all = new Map(prerequisites.map((each) => [each.key, each]));
  for (const { flag } of all.values())
    for (const next of flag?.prerequisites ?? NO_PREREQUISITES)
      if (next.flag === undefined || !all.has(next.key)) all.set(next.key, next);
  return [...all.values()];
}

/** A longer list is made again for each check. Kept, the lists of a dense graph would grow with the square of its size. */
const MAX_KEPT_PREREQUISITES = 64;

function withPrerequisites(
  compiled: CompiledFlag,
  prerequisites: readonly Prerequisite[],
  own: Decide,
): Decide {
  if (prerequisites.length === 0) return own;
  const blocked: Outcome = { ...(compiled.off ?? OFF), reason: 'prerequisite_failed' };
  const areFixed = prerequisites.every(({ flag }) => flag === undefined || flag.fixed);
  const areMet = prerequisites.every(({ flag }) => flag?.fixed?.enabled);
  let kept: readonly Prerequisite[] | undefined;
  return (context, now, trace, answers) => {
    if (areFixed && !trace) return areMet ? own(context, now, trace, answers) : blocked;
    const all = kept ?? allOf(prerequisites);
    if (all.length <= MAX_KEPT_PREREQUISITES) kept = all;
    for (const { key, flag } of all) {
      const steps = trace && [];
      const served = flag?.decideAlone(context, now, steps, answers);
      const matched = served?.enabled === true;
      trace?.push({
        step: 'prerequisite',
        matched,
        message: `${key} is enabled${flag ? '' : ' (it is unknown or circular)'}`,
        steps,
      });
      if (!matched) return served === FAILED ? FAILED : blocked;
    }
    return own(context, now, trace, answers);
  };
}

function fixedOutcome(decide: Decide): Outcome | undefined {
  try {
    return decide(NO_CONTEXT, 0);
  } catch {
    // Each check then meets the error, and reports it.
    return undefined;
  }
}

export function serveFlag(
  key: string,
  source: string,
  compiled: CompiledFlag,
  prerequisites: readonly Prerequisite[] = NO_PREREQUISITES,
): ServedFlag {
  const inherits = (trait: 'usesContext' | 'usesClock' | 'asks'): boolean =>
    prerequisites.some(({ flag }) => flag?.[trait]);
  const asks = compiled.remote !== undefined || inherits('asks');
  const usesContext = asks || compiled.usesContext !== false || inherits('usesContext');
  const usesClock = compiled.usesClock !== false || inherits('usesClock');
  const decideAlone = withAnswers(compiled, () => served);
  const decide = withPrerequisites(compiled, prerequisites, decideAlone);
  const fixed = usesContext || usesClock ? undefined : fixedOutcome(decide);
  const served: ServedFlag = {
    key,
    source,
    compiled,
    prerequisites,
    fixed,
    usesContext,
    usesClock,
    asks,
    decide,
    decideAlone,
  };
  return served;
}
