// An app can load this package twice, as ESM and as CommonJS. What the two must agree on lives in neither.

const SHARED = Symbol.for('headgate.shared');

/** One value for all copies, made by the first that asks. */
export function shared<Value>(name: string, create: () => Value): Value {
  const holder = globalThis as { [SHARED]?: Map<string, unknown> };
  holder[SHARED] ??= new Map();
  if (!holder[SHARED].has(name)) holder[SHARED].set(name, create());
  return holder[SHARED].get(name) as Value;
}

/** Something that is known about a middleware, kept on the function itself. */
export interface Mark<Value> {
  of(holder: object): Value | undefined;
  /** Returns `holder`. */
  put<Holder extends object>(holder: Holder, value: Value): Holder;
}

/** A mark is a plain property, because tracing agents that wrap a handler copy those to the wrapper. */
export function mark<Value>(property: `headgate${string}`): Mark<Value> {
  return {
    of: (holder) => (holder as Record<string, Value | undefined>)[property],
    put: (holder, value) => Object.assign(holder, { [property]: value }),
  };
}
