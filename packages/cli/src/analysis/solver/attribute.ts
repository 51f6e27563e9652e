import { type Comparison, compileConditions } from '@headgate/core/internal';
import { examplesFor } from './examples.ts';

/** A comparison, and how it must come out. */
export interface Demand {
  readonly comparison: Comparison;
  readonly holds: boolean;
}

const tests = new WeakMap<Comparison, (value: unknown) => boolean>();

/** The evaluator's own answer. */
export function meets({ comparison, holds }: Demand, value: unknown): boolean {
  let test = tests.get(comparison);
  if (test === undefined) {
    const predicate = compileConditions([{ ...comparison, field: 'value' }], () => () => false);
    test = (each) => predicate({ value: each });
    tests.set(comparison, test);
  }
  return test(value) === holds;
}

const meetsAll = (demands: readonly Demand[]) => (value: unknown) =>
  demands.every((demand) => meets(demand, value));

/** Single values that meet every demand on one attribute. */
export function* valuesMeeting(demands: readonly Demand[], serial?: string): Iterable<unknown> {
  const fits = meetsAll(demands);
  const comparisons = [...demands]
    .sort((a, b) => Number(b.holds) - Number(a.holds))
    .map(({ comparison }) => comparison);
  for (const value of examplesFor(comparisons, serial)) if (fits(value)) yield value;
}

const isNegated = ({ operator }: Comparison): boolean => operator === 'notEquals' || operator === 'notIn';

/** In a list, each of these needs one element of its own. The other demands bind every element. */
const needsElement = ({ comparison, holds }: Demand): boolean => holds !== isNegated(comparison);

const ORDERINGS = new Set(['gt', 'gte', 'lt', 'lte']);

/** Whether the examples cover every way in which these demands can come out, so that finding none is a proof. */
function isExhaustive(demands: readonly Demand[]): boolean {
  const isExact = ({ operator, value, ignoreCase }: Comparison): boolean =>
    /^(equals|in|notEquals|notIn)$/.test(operator) &&
    !ignoreCase &&
    [value].flat().every((each) => typeof each === 'string' && Number.isNaN(Number(each)));
  const sameComparison = (a: Demand, b: Demand): boolean =>
    a.holds !== b.holds && JSON.stringify(a.comparison) === JSON.stringify(b.comparison);
  const [last] = demands.slice(-1) as [Demand];
  return (
    demands.some(({ comparison, holds }) => holds && !isNegated(comparison) && isExact(comparison)) ||
    demands.every(
      ({ comparison }) =>
        comparison.operator === 'exists' || isExact(comparison) || ORDERINGS.has(comparison.operator),
    ) ||
    demands.some((each) => sameComparison(each, last) || sameComparison(each, demands[0] as Demand))
  );
}

/** A value that meets the demands (undefined leaves the attribute out), or whether there is provably none. */
export function chooseValue(
  demands: readonly Demand[],
  allowLists: boolean,
): { value: unknown } | { proven: boolean } {
  const fits = meetsAll(demands);
  for (const value of valuesMeeting(demands)) return { value };
  if (fits(undefined)) return { value: undefined };
  if (!allowLists) return { proven: isExhaustive(demands) };

  const common = demands.filter((demand) => !needsElement(demand));
  const elements: unknown[] = [];
  for (const demand of demands.filter(needsElement)) {
    const [element] = valuesMeeting([demand, ...common]);
    if (element === undefined) return { proven: isExhaustive([demand, ...common]) };
    elements.push(element);
  }
  const value = [...new Set(elements)];
  return fits(value) ? { value } : { proven: false };
}
