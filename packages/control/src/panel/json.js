/** @typedef {Record<string, unknown>} Fields */
/** @typedef {{ path: (string | number)[], before: unknown, after: unknown }} Difference */

/** @param {unknown} value @returns {value is Fields} */
export const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Names are the user's own, so `constructor` must not find the prototype's. @param {unknown} holder @param {string} name */
export const own = (holder, name) =>
  isRecord(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined;

/** @param {unknown} value @returns {unknown[]} */
export const listOf = (value) => (Array.isArray(value) ? value : []);

/** @param {unknown} value */
export const pretty = (value) => JSON.stringify(value, undefined, 2) ?? '';

/** Undefined if the text is not JSON. @param {string} text @returns {unknown} */
export function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Sets a field, or removes it for undefined. @param {Fields} holder @param {string} name @param {unknown} value */
export function put(holder, name, value) {
  if (value === undefined) delete holder[name];
  else Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
}

/** @param {Fields[]} records */
const namesIn = (...records) => [...new Set(records.flatMap(Object.keys))];

/** @param {unknown} before @param {unknown} after @param {Difference['path']} path @returns {Difference[]} */
export function differences(before, after, path = []) {
  if (isRecord(before) && isRecord(after))
    return namesIn(before, after).flatMap((name) =>
      differences(own(before, name), own(after, name), [...path, name]),
    );
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length)
    return before.flatMap((each, index) => differences(each, after[index], [...path, index]));
  return before === after ? [] : [{ path, before, after }];
}

/** @param {unknown} first @param {unknown} second */
export const same = (first, second) => differences(first, second).length === 0;

/**
 * Theirs, with the fields that I changed since `base`. So a kill switch that they pulled stays pulled.
 * @param {unknown} base @param {unknown} mine @param {unknown} theirs @returns {unknown}
 */
export function merged(base, mine, theirs) {
  if (same(base, mine)) return structuredClone(theirs);
  if (!isRecord(mine) || !isRecord(theirs)) return mine;
  return Object.fromEntries(
    namesIn(theirs, mine)
      .map((name) => [name, merged(own(base, name), own(mine, name), own(theirs, name))])
      .filter(([, value]) => value !== undefined),
  );
}

/** `rules[0].segment` @param {readonly (string | number)[]} path */
export const pathText = (path) =>
  path.map((part, index) => (typeof part === 'number' ? `[${part}]` : index ? `.${part}` : part)).join('');
