import type { Context } from '@headgate/core';
import {
  attributeReader,
  type CheckedDocument,
  type Condition,
  isRecord,
  setOwn,
} from '@headgate/core/internal';
import { chooseValue, type Demand, meets } from './attribute.ts';

type Segments = CheckedDocument['segments'];

interface Candidate {
  readonly context: Context;
  /** What each attribute had to meet. */
  readonly demands: ReadonlyMap<string, readonly Demand[]>;
}

export interface Solution extends Candidate {
  /** A test of whether the goals still hold with another value for this attribute. */
  allowing(field: string): (value: unknown) => boolean;
}

/** `impossible` is a proof. `unknown` means that the search gave up, or that its examples may not cover every case. */
export type Unsolved = 'impossible' | 'unknown';

export interface SolveOptions {
  /** Attributes to keep wherever they fit. */
  readonly base?: Context;
  /** Whether an attribute may be a list, and so equal two things at once. Default: true. */
  readonly allowLists?: boolean;
}

/** Bounds one search, since satisfying conditions is NP-hard. */
const MAX_STEPS = 2000;

/** A copy of `context` with one attribute set, or left out. A dotted field becomes nested objects, where it can. */
export function withAttribute(context: Context, field: string, value: unknown): Context {
  const copy: Record<string, unknown> = { ...context };
  const [head = '', ...rest] = field.split('.');
  const inner = Object.hasOwn(copy, head) ? copy[head] : {};
  if (rest.length > 0 && !Object.hasOwn(copy, field) && isRecord(inner)) {
    const nested = withAttribute(inner, rest.join('.'), value);
    return withAttribute(copy, head, Object.keys(nested).length > 0 ? nested : undefined);
  }
  if (value === undefined) delete copy[field];
  else setOwn(copy, field, value);
  return copy;
}

function groupOf(
  condition: Exclude<Condition, { field: string } | { not: Condition }>,
  segments: Segments,
): [every: boolean, parts: readonly Condition[]] {
  if ('segment' in condition) return [true, segments.get(condition.segment)?.checked?.conditions ?? []];
  return 'all' in condition ? [true, condition.all] : [false, condition.any];
}

function isTrue(condition: Condition, context: Context, segments: Segments): boolean {
  if ('field' in condition)
    return meets({ comparison: condition, holds: true }, attributeReader(condition.field)(context));
  if ('not' in condition) return !isTrue(condition.not, context, segments);
  const [every, parts] = groupOf(condition, segments);
  return parts[every ? 'every' : 'some']((part) => isTrue(part, context, segments));
}

function reads(condition: Condition, field: string, segments: Segments): boolean {
  if ('field' in condition) return condition.field === field;
  const parts = 'not' in condition ? [condition.not] : groupOf(condition, segments)[1];
  return parts.some((part) => reads(part, field, segments));
}

/** A linked list, which backtracking shares. */
type Agenda = { readonly condition: Condition; readonly holds: boolean; readonly rest: Agenda } | undefined;

function search(
  goals: readonly Condition[],
  segments: Segments,
  { base = {}, allowLists = true }: SolveOptions,
): Candidate | Unsolved {
  let steps = 0;
  let proven = true;
  const visit = (agenda: Agenda, found: Candidate): Candidate | undefined => {
    if (agenda === undefined) return found;
    if (++steps > MAX_STEPS) return undefined;
    const { condition, holds, rest } = agenda;
    if ('not' in condition) return visit({ condition: condition.not, holds: !holds, rest }, found);
    if ('field' in condition) {
      const { field } = condition;
      const demand = { comparison: condition, holds };
      const all = [...(found.demands.get(field) ?? []), demand];
      const demands = new Map(found.demands).set(field, all);
      if (meets(demand, attributeReader(field)(found.context))) return visit(rest, { ...found, demands });
      const chosen = chooseValue(all, allowLists);
      if ('value' in chosen)
        return visit(rest, { context: withAttribute(found.context, field, chosen.value), demands });
      proven &&= chosen.proven;
      return undefined;
    }
    const [every, parts] = groupOf(condition, segments);
    if (every === holds)
      return visit(
        parts.reduceRight<Agenda>((next, part) => ({ condition: part, holds, rest: next }), rest),
        found,
      );
    // A part that already comes out right changes the least.
    const isRight = (part: Condition): number => Number(isTrue(part, found.context, segments) === holds);
    for (const part of [...parts].sort((a, b) => isRight(b) - isRight(a))) {
      const solution = visit({ condition: part, holds, rest }, found);
      if (solution) return solution;
    }
    return undefined;
  };
  const solution = visit(
    { condition: { all: goals }, holds: true, rest: undefined },
    { context: base, demands: new Map() },
  );
  return solution ?? (proven && steps <= MAX_STEPS ? 'impossible' : 'unknown');
}

/**
 * Finds a context in which every goal holds. Goals join the search only once a candidate breaks them, so
 * the many earlier rules that a context misses anyway cost one test each.
 */
export function solve(
  goals: readonly Condition[],
  segments: Segments,
  options: SolveOptions = {},
): Solution | Unsolved {
  const active: Condition[] = [];
  for (;;) {
    const solution = search(active, segments, options);
    if (typeof solution === 'string') return solution;
    const broken = goals.find(
      (goal) => (active.length === 0 && goal === goals[0]) || !isTrue(goal, solution.context, segments),
    );
    if (broken === undefined) {
      const allowing: Solution['allowing'] = (field) => {
        const affected = goals.filter((goal) => reads(goal, field, segments));
        return (value) =>
          affected.every((goal) => isTrue(goal, withAttribute(solution.context, field, value), segments));
      };
      return { ...solution, allowing };
    }
    // Fields that overlap, such as `user` and `user.id`, can undo each other.
    if (active.includes(broken)) return 'unknown';
    active.push(broken);
  }
}
