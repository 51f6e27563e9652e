import { getOwn } from '@headgate/core/internal';
import type { Test, Verdict } from './check.ts';
import { propertyReader } from './context.ts';
import { liesBeyond } from './dates.ts';
import { equals } from './equality.ts';
import { searches } from './patterns.ts';
import type { Filter } from './schema.ts';
import { VERSION_OPERATORS } from './versions.ts';

type Operator = (expected: unknown, explicit: boolean) => (actual: unknown, now: number) => Verdict;

export const negate = (verdict: Verdict): Verdict => (typeof verdict === 'boolean' ? !verdict : verdict);

function not(operator: Operator): Operator {
  return (expected, explicit) => {
    const holds = operator(expected, explicit);
    return (actual, now) => negate(holds(actual, now));
  };
}

const foldAscii = (value: unknown): string => String(value).replace(/[A-Z]+/g, (run) => run.toLowerCase());

function text(method: 'includes' | 'startsWith' | 'endsWith'): Operator {
  return (expected) => {
    const part = foldAscii(expected);
    return (actual) => foldAscii(actual)[method](part);
  };
}

/** By number where both sides start with one, else by text. */
function ordered(holds: (actual: number | string, expected: number | string) => boolean): Operator {
  return (expected) => {
    const bound = Number.parseFloat(String(expected));
    return (actual) => {
      const number = Number.parseFloat(String(actual));
      const numeric = Number.isFinite(bound) && Number.isFinite(number);
      return numeric ? holds(number, bound) : holds(String(actual), String(expected));
    };
  };
}

/** The operators that read null as a value. It fails all the others. */
const NULL_OPERATORS: Readonly<Record<string, Operator>> = {
  is_set: () => () => true,
  is_not_set: () => () => false,
  exact: equals,
  is_not: not(equals),
  icontains: text('includes'),
  not_icontains: not(text('includes')),
  starts_with: text('startsWith'),
  not_starts_with: not(text('startsWith')),
  ends_with: text('endsWith'),
  not_ends_with: not(text('endsWith')),
  regex: (expected) => searches(String(expected), true),
  not_regex: (expected) => searches(String(expected), false),
};

const OPERATORS: Readonly<Record<string, Operator>> = {
  ...NULL_OPERATORS,
  ...VERSION_OPERATORS,
  gt: ordered((a, b) => a > b),
  gte: ordered((a, b) => a >= b),
  lt: ordered((a, b) => a < b),
  lte: ordered((a, b) => a <= b),
  is_date_after: (expected) => liesBeyond(expected, 1),
  is_date_before: (expected) => liesBeyond(expected, -1),
};

/** A property that the context lacks is never a mismatch: PostHog may have it stored. */
export function compileProperty(filter: Filter, group: string | undefined, explicit: boolean): Test {
  const name = filter.operator || 'exact';
  const holds = (getOwn(OPERATORS, name) as Operator | undefined)?.(filter.value, explicit);
  const takesNull = Object.hasOwn(NULL_OPERATORS, name);
  const read = propertyReader(filter.key, group);
  return ({ context, now }) => {
    try {
      const actual = read(context);
      if (actual === null && !takesNull) return false;
      return actual === undefined || !holds ? 'unknown' : holds(actual, now);
    } catch {
      // The value has no text form, like an object without a prototype.
      return 'unknown';
    }
  };
}
