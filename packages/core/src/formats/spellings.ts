import { getOwn, isRecord, setOwn } from '../base/json.ts';

const BOOLEAN_WORDS: ReadonlyMap<string, boolean> = new Map([
  ['true', true],
  ['on', true],
  ['yes', true],
  ['false', false],
  ['off', false],
  ['no', false],
]);

/**
 * `on`, `"false"` and the like as booleans. Anything else is returned as it is.
 * @internal
 */
export function readBoolean<Value>(value: Value): Value | boolean {
  return typeof value === 'string' ? (BOOLEAN_WORDS.get(value.trim().toLowerCase()) ?? value) : value;
}

/** `"25%"` and `"25"` as numbers. Anything else is returned as it is. */
export function readPercent(value: unknown): unknown {
  return typeof value === 'string' && /^-?\d+(\.\d+)?\s?%?$/.test(value.trim())
    ? Number.parseFloat(value)
    : value;
}

/**
 * Whether a flag, however invalid the rest of it is, plainly says that it is off.
 * @internal
 */
export function saysOff(flag: unknown, environment?: string): boolean {
  // In YAML, `enabled:false` with no plain space is text.
  if (!isRecord(flag))
    return readBoolean(typeof flag === 'string' ? flag.replace(/^enabled:/, '') : flag) === false;
  if (readBoolean(getOwn(flag, 'enabled')) === false) return true;
  return environment !== undefined && saysOff(getOwn(getOwn(flag, 'environments'), environment));
}

/** Whether an invalid flag's kill switch is pulled; undefined where it cannot be read. */
export function readKill(flag: unknown, environment: string): boolean | undefined {
  if (saysOff(flag, environment)) return true;
  if (!isRecord(flag)) return typeof readBoolean(flag) === 'boolean' ? false : undefined;
  const switches = [flag, getOwn(flag.environments, environment)].map((each) => getOwn(each, 'enabled'));
  return switches.every((each) => readBoolean(each ?? true) === true && each !== null) ? false : undefined;
}

/**
 * Two copies of something that was written twice, as one that keeps every kill switch of either.
 * What is not frozen is changed in place, so that many copies take linear time.
 */
export function mergeCopies<Value>(first: Value, second: Value): Value {
  if (readBoolean(second) === false) return second;
  if (!isRecord(second) || readBoolean(first) === false) return first;
  if (!isRecord(first)) return second;
  const merged: Record<string, unknown> = Object.isFrozen(first) ? { ...first } : first;
  for (const [key, value] of Object.entries(second)) {
    setOwn(merged, key, Object.hasOwn(first, key) ? mergeCopies(first[key], value) : value);
  }
  return merged as Value;
}
