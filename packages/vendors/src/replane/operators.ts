type Comparison = (expected: unknown) => (actual: unknown) => boolean | undefined;

/** Replane casts the rule's value to the type of the context's, so each form is worked out beforehand. */
function caster(expected: unknown): (actual: unknown) => unknown {
  const number =
    typeof expected === 'string' && !Number.isNaN(Number(expected)) ? Number(expected) : expected;
  const text = typeof expected === 'number' || typeof expected === 'boolean' ? String(expected) : expected;
  let truth = expected;
  if (typeof expected === 'number') truth = expected !== 0;
  else if (expected === 'true' || expected === 'false') truth = expected === 'true';
  return (actual) => {
    if (typeof actual === 'string') return text;
    if (typeof actual === 'number') return number;
    return typeof actual === 'boolean' ? truth : expected;
  };
}

const equality: Comparison = (expected) => {
  const cast = caster(expected);
  return (actual) => actual === cast(actual);
};

function ordering(holds: (actual: number | string, bound: number | string) => boolean): Comparison {
  return (expected) => {
    const cast = caster(expected);
    return (actual) => {
      const bound = cast(actual);
      if (typeof actual === 'number') return typeof bound === 'number' && holds(actual, bound);
      return typeof actual === 'string' && typeof bound === 'string' && holds(actual, bound);
    };
  };
}

/** The elements of a list are not cast. */
function membership(wanted: boolean): Comparison {
  return (expected) => {
    if (!Array.isArray(expected)) return () => undefined;
    const members = new Set<unknown>(expected);
    return (actual) => members.has(actual) === wanted;
  };
}

export const COMPARISONS: ReadonlyMap<string, Comparison> = new Map([
  ['equals', equality],
  ['in', membership(true)],
  ['not_in', membership(false)],
  ['less_than', ordering((a, b) => a < b)],
  ['less_than_or_equal', ordering((a, b) => a <= b)],
  ['greater_than', ordering((a, b) => a > b)],
  ['greater_than_or_equal', ordering((a, b) => a >= b)],
]);
