import type Range from 'semver/classes/range.js';
import { messageOf } from '../base/errors.ts';
import { show } from '../base/json.ts';
import { late } from '../base/late.ts';
import { requireVersionRange } from '../base/libraries.cjs';
import { compileRanges, isRange } from './address-ranges.ts';
import { intern, toNumber, toText } from './attributes.ts';
import { parseInstant, toInstant } from './instants.ts';
import { compilePattern } from './patterns.ts';

const loadVersionRange = late(requireVersionRange);

/** Tests one value from the context. */
interface Test {
  (actual: unknown): boolean;
  /** The one text that passes, where there is only one: comparing with it saves a call. */
  readonly only?: string;
  /** The same test for a value that is known to be text, which saves another. */
  readonly text?: (text: string) => boolean;
}

export interface Operator {
  /** Whether a rule gives one value, a list, or either. */
  readonly takes: 'one' | 'list' | 'either';
  /** What the attribute is read as. */
  readonly reads: 'scalar' | 'text' | 'number' | 'version' | 'instant' | 'address' | 'anything';
  /** Holds when no element of the attribute passes the test. */
  readonly negated?: boolean;
  /** What is wrong with a rule's value, if anything. */
  check(value: unknown): string | undefined;
  /** Called only with values that passed `check`. */
  compile(values: readonly unknown[], ignoreCase: boolean): Test;
}

const equality: Omit<Operator, 'takes'> = {
  reads: 'scalar',
  check(value) {
    if (Number.isInteger(value) && !Number.isSafeInteger(value))
      return 'is too long for a number; put it in quotes';
    return typeof value === 'object' ? `must be text, a number or a boolean, not ${show(value)}` : undefined;
  },
  compile(values, ignoreCase) {
    const [first] = values;
    if (values.length === 1 && typeof first === 'string' && !ignoreCase) {
      const only = intern(first);
      return Object.assign((actual: unknown) => scalarText(actual) === only, { only });
    }
    const numbers = values.some(Number.isFinite) ? new Set(values.filter(Number.isFinite)) : undefined;
    const texts = new Set(
      values
        .filter((value) => typeof value !== 'number')
        .map((value) => (ignoreCase ? String(value).toLowerCase() : String(value))),
    );
    return (actual) => {
      if (numbers?.has(toNumber(actual))) return true;
      const text = typeof actual === 'string' ? actual : scalarText(actual);
      return text !== undefined && texts.has(ignoreCase ? text.toLowerCase() : text);
    };
  },
};

function scalarText(actual: unknown): string | undefined {
  return typeof actual === 'boolean' ? String(actual) : toText(actual);
}

/** A check for text values, of which `parse` may say what is wrong, or throw it. */
function checkText(parse: (text: string) => string | undefined = () => undefined): Operator['check'] {
  return (value) => {
    if (typeof value !== 'string') return `must be text, not ${show(value)}; put it in quotes`;
    try {
      return parse(value);
    } catch (error) {
      return `cannot be used: ${messageOf(error)}`;
    }
  };
}

function anyOf(tests: readonly ((text: string) => boolean)[], foldCase = false): Test {
  const any = (tests.length === 1 && tests[0]) || ((given: string) => tests.some((each) => each(given)));
  const text = foldCase ? (given: string) => any(given.toLowerCase()) : any;
  const test = (actual: unknown): boolean => {
    const given = toText(actual);
    return given !== undefined && text(given);
  };
  return Object.assign(test, { text });
}

function textual(compare: (part: string) => (text: string) => boolean): Operator {
  return {
    takes: 'either',
    reads: 'text',
    check: checkText(),
    compile: (values, ignoreCase) =>
      anyOf(
        (values as string[]).map((part) => compare(ignoreCase ? part.toLowerCase() : part)),
        ignoreCase,
      ),
  };
}

function numeric(compare: (actual: number, limit: number) => boolean): Operator {
  return {
    takes: 'one',
    reads: 'number',
    check: (value) => (Number.isNaN(toNumber(value)) ? `must be a number, not ${show(value)}` : undefined),
    compile([value]) {
      const limit = toNumber(value);
      return (actual) => compare(toNumber(actual), limit);
    },
  };
}

export const INSTANT_EXPECTED = 'must be a date or an instant with its zone, such as 2027-01-09T02:00:00Z';

function temporal(compare: (actual: number, limit: number) => boolean): Operator {
  const read = (value: unknown): number =>
    typeof value === 'string' ? parseInstant(value) : toNumber(value);
  return {
    takes: 'one',
    reads: 'instant',
    check: (value) => (Number.isNaN(read(value)) ? INSTANT_EXPECTED : undefined),
    compile([value]) {
      const limit = read(value);
      return (actual) => compare(toInstant(actual), limit);
    },
  };
}

/** Clients often send `2` or `2.1` for `2.0.0` and `2.1.0`. */
function padVersion(text: string): string {
  const short = /^v?\d+(\.\d+)?$/.exec(text);
  return short === null ? text : `${text}${short[1] ? '.0' : '.0.0'}`;
}

/** Whether an attribute is one that `semver` can compare. */
export function isVersion(attribute: unknown): boolean {
  return typeof attribute === 'string' && versionRange('*').test(padVersion(attribute));
}

function versionRange(text: string): Range {
  const VersionRange = loadVersionRange();
  return new VersionRange(text, { includePrerelease: true });
}

export const OPERATORS = {
  equals: { ...equality, takes: 'one' },
  notEquals: { ...equality, takes: 'one', negated: true },
  in: { ...equality, takes: 'list' },
  notIn: { ...equality, takes: 'list', negated: true },
  contains: textual((part) => (text) => text.includes(part)),
  startsWith: textual((part) => (text) => text.startsWith(part)),
  endsWith: textual((part) => {
    // Most texts differ at the place where the suffix would begin, which is far cheaper to test.
    const first = part.charCodeAt(0);
    const { length } = part;
    return (text) =>
      length === 0 ||
      (text.length >= length && text.charCodeAt(text.length - length) === first && text.endsWith(part));
  }),
  gt: numeric((actual, limit) => actual > limit),
  gte: numeric((actual, limit) => actual >= limit),
  lt: numeric((actual, limit) => actual < limit),
  lte: numeric((actual, limit) => actual <= limit),
  semver: {
    takes: 'one',
    reads: 'version',
    check: checkText((text) =>
      versionRange(text).raw === '' ? 'must be a range, such as >=2.0.0' : undefined,
    ),
    compile([value]) {
      const range = versionRange(value as string);
      return (actual) => typeof actual === 'string' && range.test(padVersion(actual));
    },
  },
  before: temporal((actual, limit) => actual < limit),
  after: temporal((actual, limit) => actual > limit),
  matches: {
    takes: 'either',
    reads: 'text',
    check: checkText((pattern) => void compilePattern(pattern)),
    compile: (values, ignoreCase) =>
      anyOf((values as string[]).map((each) => compilePattern(each, ignoreCase))),
  },
  cidr: {
    takes: 'either',
    reads: 'address',
    check: checkText((text) =>
      isRange(text) ? undefined : 'must be an address or a range, such as 192.0.2.0/24',
    ),
    compile: (values) => anyOf([compileRanges(values as string[])]),
  },
  exists: {
    takes: 'one',
    reads: 'anything',
    check: (value) =>
      value === true ? undefined : 'is not used by "exists"; for the opposite, wrap it in "not"',
    compile: () => () => true,
  },
} satisfies Record<string, Operator>;

export type OperatorName = keyof typeof OPERATORS;
