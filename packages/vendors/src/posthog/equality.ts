import { isRecord } from '@headgate/core/internal';
import type { Verdict } from './check.ts';

const MAX_DEPTH = 32;
const LONE_SURROGATE = /\p{Cs}/u;

/** JSON as the service writes it. Undefined where we cannot tell: it keeps 5 and 5.0 apart, and JavaScript does not. */
function spell(value: unknown, number: (value: number) => boolean, depth = 0): string | undefined {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return number(value) ? String(value) : undefined;
  if (typeof value === 'string') return LONE_SURROGATE.test(value) ? undefined : JSON.stringify(value);
  const isList = Array.isArray(value);
  const isPlain = isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  if (depth >= MAX_DEPTH || !(isList || isPlain)) return undefined;
  const entries = Object.entries(value as object);
  if (!isList) entries.sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  const parts: string[] = [];
  for (const [key, item] of entries) {
    const text = spell(item, number, depth + 1);
    if (text === undefined) return undefined;
    parts.push(isList ? text : `${JSON.stringify(key)}:${text}`);
  }
  return isList ? `[${parts}]` : `{${parts}}`;
}

const isFractional = (value: number): boolean => Number.isFinite(value) && !Number.isInteger(value);

function folded(value: unknown): string | undefined {
  if (typeof value !== 'string') return spell(value, isFractional)?.toLowerCase();
  return LONE_SURROGATE.test(value) ? undefined : value.toLowerCase();
}

function isWord(value: unknown, word: RegExp): boolean {
  if (Array.isArray(value)) return value.every((item) => isWord(item, word));
  return (typeof value === 'string' || typeof value === 'boolean') && word.test(String(value));
}

const BOOLEAN = /^(true|false)$/i;
const TRUE = /^true$/i;

/** `exact`. Before matching version 2, a filter of true or false compares truthiness. */
export function equals(expected: unknown, explicit: boolean): (actual: unknown) => Verdict {
  const options = Array.isArray(expected) ? expected : [expected];
  const isBoolean = isWord(expected, BOOLEAN);
  if (options.length === 0 || (isBoolean && !explicit)) {
    const wanted = isWord(expected, TRUE);
    return (actual) =>
      spell(actual, Number.isFinite) === undefined ? 'unknown' : isWord(actual, TRUE) === wanted;
  }
  const texts = options.map(folded);
  const unusable = texts.indexOf(undefined);
  const usable = new Set(unusable < 0 ? texts : texts.slice(0, unusable));
  const otherwise = unusable < 0 ? false : 'unknown';
  return (actual) => {
    if (isBoolean && Number.isFinite(actual)) return false;
    const text = folded(actual);
    return text === undefined ? 'unknown' : usable.has(text) || otherwise;
  };
}
