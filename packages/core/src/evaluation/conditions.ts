import type { Comparison, Condition } from '../document/definition.ts';
import { show } from '../json.ts';
import { attributeReader, intern, readAt, siteOf } from './attributes.ts';
import type { Context, TraceStep } from './decision.ts';
import { OPERATORS, type Operator } from './operators.ts';

export type Predicate = (context: Context, trace?: TraceStep[]) => boolean;

/** Gives a segment's predicate. Every name has been checked before it is asked for. */
export type SegmentLookup = (name: string) => Predicate;

/** `plan in ["pro","team"]` */
export function describeComparison({ field, operator, value, ignoreCase }: Comparison): string {
  return `${field} ${operator}${operator === 'exists' ? '' : ` ${show(value)}`}${ignoreCase ? ', ignoring case' : ''}`;
}

function compileComparison(comparison: Comparison): Predicate {
  const { field, value, ignoreCase = false } = comparison;
  const { compile, negated = false, reads }: Operator = OPERATORS[comparison.operator];
  const test = compile(Array.isArray(value) ? value : [value], ignoreCase);
  const read = attributeReader(field);
  const byElement = reads !== 'anything';
  const compare: Predicate = (context, trace) => {
    const actual = read(context);
    const matched =
      actual !== undefined &&
      actual !== null &&
      (byElement && Array.isArray(actual) ? actual.some(test) : test(actual)) !== negated;
    trace?.push(comparisonStep(comparison, actual, matched));
    return matched;
  };
  if (field.includes('.')) return compare;

  // Most attributes are text under a plain key, and most comparisons fail: those cost one read and one test.
  const key = intern(field);
  const site = siteOf(key);
  const { only, text = test } = test;
  return (context, trace) => {
    const actual = readAt(site, context, key);
    if (typeof actual !== 'string' || trace !== undefined) return compare(context, trace);
    return (only === undefined ? text(actual) : actual === only) !== negated && Object.hasOwn(context, key);
  };
}

function comparisonStep(comparison: Comparison, actual: unknown, matched: boolean): TraceStep {
  const message = `${describeComparison(comparison)} (it is ${show(actual)})`;
  return { step: 'condition', matched, message, field: comparison.field, actual };
}

/** Records what `inner` looks at as the steps of one step. */
function nested(step: 'group' | 'segment', message: string, inner: Predicate): Predicate {
  return (context, trace) => {
    if (trace === undefined) return inner(context);
    const steps: TraceStep[] = [];
    const matched = inner(context, steps);
    trace.push({ step, matched, message, steps });
    return matched;
  };
}

function compileCondition(condition: Condition, segment: SegmentLookup): Predicate {
  if ('field' in condition) return compileComparison(condition);
  if ('segment' in condition)
    return nested('segment', `segment ${condition.segment}`, segment(condition.segment));
  if ('all' in condition) return nested('group', 'all of', compileConditions(condition.all, segment));
  if ('any' in condition) {
    const parts = condition.any.map((part) => compileCondition(part, segment));
    return nested('group', 'any of', (context, trace) => parts.some((part) => part(context, trace)));
  }
  const inner = compileCondition(condition.not, segment);
  return nested('group', 'not', (context, trace) => !inner(context, trace));
}

/** Holds when every condition does. */
export function compileConditions(conditions: readonly Condition[], segment: SegmentLookup): Predicate {
  const parts = conditions.map((condition) => compileCondition(condition, segment));
  const [first, second] = parts;
  if (first && parts.length === 1) return first;
  if (first && second && parts.length === 2) {
    return (context, trace) => first(context, trace) && second(context, trace);
  }
  return (context, trace) => {
    for (const part of parts) if (!part(context, trace)) return false;
    return true;
  };
}
