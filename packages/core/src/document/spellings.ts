import { getOwn, isRecord } from '../json.ts';

const BOOLEAN_WORDS: ReadonlyMap<string, boolean> = new Map([
  ['true', true],
  ['on', true],
  ['yes', true],
  ['false', false],
  ['off', false],
  ['no', false],
]);

/** `on`, `"false"` and the like as booleans. Anything else is returned as it is. */
export function readBoolean<Value>(value: Value): Value | boolean {
  return typeof value === 'string' ? (BOOLEAN_WORDS.get(value.trim().toLowerCase()) ?? value) : value;
}

/** `"25%"` and `"25"` as numbers. Anything else is returned as it is. */
export function readPercent(value: unknown): unknown {
  return typeof value === 'string' && /^-?\d+(\.\d+)?\s?%?$/.test(value.trim())
    ? Number.parseFloat(value)
    : value;
}

/** Whether a flag, however invalid the rest of it is, plainly says that it is off. */
export function saysOff(flag: unknown, environment?: string): boolean {
  if (!isRecord(flag)) return readBoolean(flag) === false;
  if (readBoolean(getOwn(flag, 'enabled')) === false) return true;
  return environment !== undefined && saysOff(getOwn(getOwn(flag, 'environments'), environment));
}
