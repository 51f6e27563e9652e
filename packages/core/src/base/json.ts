import { types } from 'node:util';
import { type Path, unreadable } from './errors.ts';

/** What a flag can serve. Objects and lists are frozen. */
export type JsonValue = null | boolean | number | string | readonly JsonValue[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: JsonValue;
}

export type ValueType = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

/** The most that a flag document may hold, wherever it comes from. */
export const MAX_BYTES: number = 32 * 1024 * 1024;
export const MAX_DEPTH = 32;

/** @internal */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Also for a date from one of Node's modules, which under Jest is of another `Date`. */
export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && value !== null && 'getTime' in value && types.isDate(value);
}

export function typeOf(value: unknown): ValueType {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : (typeof value as ValueType);
}

/**
 * Reads a key without reaching the prototype, so `constructor` is an ordinary name.
 * @internal
 */
export function getOwn(object: unknown, key: string | number): unknown {
  return typeof object === 'object' && object !== null && Object.hasOwn(object, key)
    ? (object as Record<string, unknown>)[key]
    : undefined;
}

/**
 * Writes a key without reaching the prototype, so `__proto__` is an ordinary name.
 * @internal
 */
export function setOwn<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

type Comparer = (a: unknown, b: unknown) => boolean;

function sameParts(a: unknown, b: unknown, same: Comparer): boolean {
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => same(item, b[index]));
  }
  if (!isRecord(a) || !isRecord(b) || isDate(a) || isDate(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]))
  );
}

/**
 * Deep equality that ignores key order, and is immediate for identical objects.
 * @internal
 */
export function sameJson(a: unknown, b: unknown): boolean {
  return a === b || sameParts(a, b, sameJson);
}

const LONG_LIST = 64;

/** `sameJson` for many values that may share a long list, as flags share a segment. Each pair of those is compared once. */
export function jsonComparer(): Comparer {
  const known = new Map<unknown, readonly [other: unknown, isSame: boolean]>();
  const same: Comparer = (a, b) => {
    if (a === b || !Array.isArray(a) || a.length < LONG_LIST) return a === b || sameParts(a, b, same);
    const [other, isSame] = known.get(a) ?? [];
    if (isSame !== undefined && other === b) return isSame;
    const result = sameParts(a, b, same);
    known.set(a, [b, result]);
    return result;
  };
  return same;
}

/**
 * A deeply frozen JSON form of `value`, which is itself left alone. Dates become ISO text and undefined
 * properties are dropped. Parts that are frozen JSON already are shared, not copied.
 * Throws for anything else, with a problem under `path`.
 * @internal
 */
export function toJson(value: unknown, path: Path = []): JsonValue {
  const at = [...path];
  const child = (key: string | number, item: unknown): JsonValue => {
    at.push(key);
    const converted = convert(item);
    at.pop();
    return converted;
  };
  const convert = (item: unknown): JsonValue => {
    if (item === null || typeof item === 'string' || typeof item === 'boolean') return item;
    if (typeof item === 'number' && Number.isFinite(item)) return item;
    if (isDate(item) && !Number.isNaN(item.getTime())) return item.toISOString();
    if (at.length >= MAX_DEPTH && typeof item === 'object') {
      throw unreadable('too_deep', `is nested more than ${MAX_DEPTH} levels deep`, {}, at);
    }
    let unchanged = Object.isFrozen(item);
    if (Array.isArray(item)) {
      const list = Array.from(item, (element, index) => child(index, element));
      return unchanged && list.every((element, index) => element === item[index])
        ? item
        : Object.freeze(list);
    }
    const kind = Object.prototype.toString.call(item).slice(8, -1);
    if (kind !== 'Object' || !isRecord(item)) {
      throw unreadable('not_json', `must be JSON, not ${typeof item === 'number' ? item : kind}`, {}, at);
    }
    const object: Record<string, JsonValue> = {};
    for (const [key, element] of Object.entries(item)) {
      if (element !== undefined) setOwn(object, key, child(key, element));
      unchanged &&= element !== undefined && object[key] === element;
    }
    return unchanged ? (item as JsonObject) : Object.freeze(object);
  };
  return convert(value);
}

/**
 * A value as it is shown in a message: JSON, cut to a line's worth.
 * @internal
 */
export function show(value: unknown): string {
  if (value === undefined) return 'missing';
  if (Array.isArray(value) && value.length > 6) {
    return `[${value.slice(0, 5).map(show).join(', ')}, … ${value.length - 5} more]`;
  }
  let text: string;
  try {
    text = typeof value === 'bigint' || typeof value === 'number' ? String(value) : JSON.stringify(value);
  } catch {
    text = '[object]';
  }
  text ??= typeof value;
  return text.length > 100 ? `${text.slice(0, 99)}…` : text;
}
