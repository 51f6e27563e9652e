import { show } from '../base/json.ts';
import { attributeReader } from './attributes.ts';
import { positionOf, seedOf, toUnit } from './bucketing.ts';
import type { Context, TraceStep, Unit } from './decision.ts';
import type { Layer, Percentage } from './definition.ts';

const USER: Unit = {
  field: 'userId',
  // V8 makes a named read, and these two tests, far cheaper than a read by a variable key and `hasOwn`.
  read(context) {
    const { userId } = context;
    const isPlain = Object.getPrototypeOf(context) === Object.prototype && !('userId' in Object.prototype);
    return toUnit(isPlain || Object.hasOwn(context, 'userId') ? userId : undefined);
  },
};

/** @internal */
export function unitBy(field: string): Unit {
  if (field === USER.field) return USER;
  const read = attributeReader(field);
  return { field, read: (context) => toUnit(read(context)) };
}

/**
 * The percentage at a moment: a ramp moves in a straight line from `start` to `end`.
 * @internal
 */
export function percentageAt(percentage: Percentage, now: number): number {
  if (typeof percentage === 'number') return percentage;
  const { from, to, start, end } = percentage;
  if (now <= start) return from;
  return now >= end ? to : from + ((to - from) * (now - start)) / (end - start);
}

/** Whether a unit is inside; undefined where that takes a hash, and there is no unit. */
type Share = (context: Context, now: number, trace?: TraceStep[]) => boolean | undefined;

const rounded = (value: number): number => Number(value.toFixed(4));

function shareStep(
  step: 'percentage' | 'layer',
  share: string,
  { field }: Unit,
  actual: string | undefined,
  position: number | undefined,
  matched: boolean,
): TraceStep {
  const seen = position === undefined ? 'is missing' : `${show(actual)} is at ${rounded(position)}`;
  return { step, matched, message: `inside ${share} (${field} ${seen})`, field, actual, position };
}

export function compilePercentage(percentage: Percentage, salt: string, unit: Unit): Share {
  const seed = seedOf(salt);
  const { read } = unit;
  return (context, now, trace) => {
    const limit = percentageAt(percentage, now);
    const id = read(context);
    if (id === undefined) {
      trace?.push(shareStep('percentage', `${rounded(limit)}%`, unit, id, undefined, limit >= 100));
      return limit > 0 && limit < 100 ? undefined : limit >= 100;
    }
    const position = positionOf(id, seed);
    trace?.push(shareStep('percentage', `${rounded(limit)}%`, unit, id, position, position < limit));
    return position < limit;
  };
}

export function compileLayer({ name, range: [low, high] }: Layer, unit: Unit): Share {
  const seed = seedOf(`layer:${name}`);
  return (context, _now, trace) => {
    const id = unit.read(context);
    const position = id === undefined ? undefined : positionOf(id, seed);
    const matched = position === undefined ? high - low >= 100 : position >= low && position < high;
    trace?.push(shareStep('layer', `${low} to ${high} of layer ${name}`, unit, id, position, matched));
    return matched;
  };
}
