// The outcomes of our own flags. Thousands of flags serve the same few, so equal ones are one object.
import { takesHash } from './attribute-uses.ts';
import { type Outcome, outcome, type Reason } from './decision.ts';
import type { Flag, Percentage, Served } from './definition.ts';
import { unitBy } from './rollout.ts';

/** How a step draws its units: see `Draw`. */
export interface Lot {
  readonly bucketBy: string;
  readonly weights?: string | undefined;
}

const MAX_SHARED = 4096;
const shared = new Map<string, Outcome>();

export function outcomeOf(
  flag: Flag,
  reason: Reason,
  { value, variant }: Served,
  ruleId?: string,
  { bucketBy, weights }: Lot = flag,
): Outcome {
  const { payload } = flag;
  const id =
    typeof value === 'boolean' && payload === undefined
      ? JSON.stringify([reason, value, variant, ruleId, bucketBy, weights])
      : undefined;
  const known = id === undefined ? undefined : shared.get(id);
  if (known) return known;
  const draw =
    bucketBy === 'userId' && weights === undefined ? undefined : { unit: unitBy(bucketBy), weights };
  const made = outcome(reason, value, { variant, ruleId, payload, draw });
  if (shared.size >= MAX_SHARED) shared.clear();
  if (id !== undefined) shared.set(id, made);
  return made;
}

export function splitLot(bucketBy: string, weights: [variant: string, weight: number][]): Lot {
  return {
    bucketBy,
    weights: JSON.stringify(Object.fromEntries(weights.sort(([a], [b]) => (a < b ? -1 : 1)))),
  };
}

/** A fixed percentage between two answers that a record can tell apart is a split of two. */
export function percentageLot(
  bucketBy: string,
  percentage: Percentage,
  inside: Served | undefined,
  outside: Served,
): Lot {
  const [a, b] = [inside, outside].map(
    (each) => each?.variant ?? (typeof each?.value === 'boolean' ? String(each.value) : undefined),
  );
  if (
    typeof percentage !== 'number' ||
    !takesHash(percentage) ||
    a === undefined ||
    b === undefined ||
    a === b
  )
    return { bucketBy };
  return splitLot(bucketBy, [
    [a, percentage],
    [b, Number((100 - percentage).toFixed(10))],
  ]);
}
