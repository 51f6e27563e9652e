import { compilePattern } from '@headgate/core/internal';
import * as z from 'zod';
import { parse } from '../compile-each.ts';

type Operator = (expected: string) => (actual: string) => boolean;

const listSchema = z.array(z.string()).nullable();
/** The finite numbers that .NET reads: thousands separators are allowed, hexadecimal and units are not. */
const NUMBER = /^[+-]?(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** FeatBit sends a list as JSON inside a string. */
export function readList(text: string): string[] {
  return parse(listSchema, JSON.parse(text), 'a list') ?? [];
}

function numberOf(text: string): number {
  return NUMBER.test(text.trim()) ? Number(text.replaceAll(',', '')) : Number.NaN;
}

function numeric(holds: (actual: number, bound: number) => boolean): Operator {
  return (expected) => {
    const bound = numberOf(expected);
    return (actual) => holds(numberOf(actual), bound);
  };
}

function not(operator: Operator): Operator {
  return (expected) => {
    const test = operator(expected);
    return (actual) => !test(actual);
  };
}

const equal: Operator = (expected) => (actual) => actual === expected;
const contains: Operator = (expected) => (actual) => actual.includes(expected);
const oneOf: Operator = (expected) => {
  const members = new Set(readList(expected));
  return (actual) => members.has(actual);
};

export const OPERATORS: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ['Equal', equal],
  ['NotEqual', not(equal)],
  ['Contains', contains],
  ['NotContain', not(contains)],
  ['StartsWith', (expected) => (actual) => actual.startsWith(expected)],
  ['EndsWith', (expected) => (actual) => actual.endsWith(expected)],
  ['IsOneOf', oneOf],
  ['NotOneOf', not(oneOf)],
  ['MatchRegex', compilePattern],
  ['NotMatchRegex', not(compilePattern)],
  ['LessThan', numeric((a, b) => a < b)],
  ['LessEqualThan', numeric((a, b) => a <= b)],
  ['BiggerThan', numeric((a, b) => a > b)],
  ['BiggerEqualThan', numeric((a, b) => a >= b)],
  ['IsTrue', () => (actual) => actual.toLowerCase() === 'true'],
  ['IsFalse', () => (actual) => actual.toLowerCase() === 'false'],
]);
