import { compilePattern, sameJson } from '@headgate/core/internal';
import parseVersion from 'semver/functions/parse.js';

/** Tests an attribute that is neither missing nor null. */
type Test = (actual: unknown) => boolean;
type Operator = (value: unknown) => Test;

const not =
  (operator: Operator): Operator =>
  (value) => {
    const test = operator(value);
    return (actual) => !test(actual);
  };

const equals: Operator = (value) => (actual) => sameJson(actual, value);

const isIn: Operator = (value) => {
  const members = new Set(Array.isArray(value) ? value : []);
  return (actual) => members.has(actual) || (typeof actual === 'object' && [...members].some(equals(actual)));
};

const lower = (value: unknown): string => String(value).toLowerCase();

const onText =
  (method: 'includes' | 'startsWith' | 'endsWith'): Operator =>
  (value) => {
    const part = lower(value);
    return (actual) => typeof actual !== 'object' && lower(actual)[method](part);
  };

const contains: Operator = (value) => {
  const inText = onText('includes')(value);
  const isValue = (item: unknown): boolean =>
    typeof item === 'string' && typeof value === 'string'
      ? lower(item) === lower(value)
      : sameJson(item, value);
  return (actual) => (Array.isArray(actual) ? actual.some(isValue) : inText(actual));
};

const toNumber = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')
    ? Number(value)
    : Number.NaN;

/** Below, at or above zero; NaN, which fails every comparison, where the two have no order. */
function compareValues(a: unknown, b: unknown): number {
  const difference = toNumber(a) - toNumber(b);
  if (!Number.isNaN(difference) || typeof a !== 'string' || typeof b !== 'string') return difference;
  return a === b ? 0 : a < b ? -1 : 1;
}

function compareVersions(a: unknown, b: unknown): number {
  const [left, right] = [a, b].map((each) => parseVersion(String(each)));
  return left && right ? left.compare(right) : Number.NaN;
}

function orderings(prefix: string, compare: typeof compareValues): [string, Operator][] {
  return [
    [`${prefix}greater_than`, (value) => (actual) => compare(actual, value) > 0],
    [`${prefix}greater_or_equal`, (value) => (actual) => compare(actual, value) >= 0],
    [`${prefix}less_than`, (value) => (actual) => compare(actual, value) < 0],
    [`${prefix}less_or_equal`, (value) => (actual) => compare(actual, value) <= 0],
  ];
}

const matches: Operator = (value) => {
  const search = compilePattern(String(value), true);
  return (actual) => typeof actual !== 'object' && search(String(actual));
};

export const OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ['equals', equals],
  ['not_equals', not(equals)],
  ['in', isIn],
  ['not_in', not(isIn)],
  ['contains', contains],
  ['not_contains', not(contains)],
  ['starts_with', onText('startsWith')],
  ['ends_with', onText('endsWith')],
  ['matches', matches],
  ...orderings('', compareValues),
  ...orderings('semver_', compareVersions),
]);
