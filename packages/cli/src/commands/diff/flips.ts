import type { Context, Features } from '@headgate/core';
import { type CheckedDocument, type Condition, sameJson } from '@headgate/core/document';
import { type Route, routesOf, type Scope, withPrerequisites } from '../../solver/routes.ts';
import { solve } from '../../solver/solve.ts';
import { unitFields, withUnits } from '../../solver/units.ts';

export interface Side extends Scope {
  readonly features: Features;
}

/** How many of one audience would get another answer. */
export interface Flip {
  readonly audience: string;
  /** From 0 to 100. */
  readonly percent: number;
  /** One who does. */
  readonly example: Context;
}

/** Gives a share to within a point, 19 times in 20. */
const SAMPLE_UNITS = 10_000;
/** Past this many pairs of steps, only steps with the same name are paired. */
const MAX_PAIRS = 2500;
/** No segment's name holds this, so the two documents' segments can share one table. */
const OLD = '\0';

function asOld(condition: Condition): Condition {
  if ('field' in condition) return condition;
  if ('segment' in condition) return { segment: OLD + condition.segment };
  if ('not' in condition) return { not: asOld(condition.not) };
  return 'all' in condition ? { all: condition.all.map(asOld) } : { any: condition.any.map(asOld) };
}

export function joinSegments(before: CheckedDocument, after: CheckedDocument): CheckedDocument['segments'] {
  const old = [...before.segments].map(
    ([name, entry]) =>
      [
        OLD + name,
        { ...entry, checked: { conditions: (entry.checked?.conditions ?? []).map(asOld) } },
      ] as const,
  );
  return new Map([...after.segments, ...old]);
}

function audienceName(was: Route, is: Route): string {
  const isWide = ({ name }: Route): boolean => name.startsWith('everyone');
  if (was.name === is.name || was.name === 'everyone') return is.name;
  if (is.name === 'everyone') return was.name;
  return isWide(was)
    ? `those new to ${is.name}`
    : isWide(is)
      ? `those leaving ${was.name}`
      : `those moving from ${was.name} to ${is.name}`;
}

/** Each old step with each new one. An override is an audience by its path alone. */
function audiences(
  was: readonly Route[],
  is: readonly Route[],
): [name: string, goals: Condition[], given: Context][] {
  const isOverride = ({ given }: Route): boolean => given.hierarchy !== undefined;
  const [old, current] = [
    was.filter((route) => !isOverride(route)),
    is.filter((route) => !isOverride(route)),
  ];
  const pairs = old.flatMap((a) =>
    current
      .filter((b) => old.length * current.length <= MAX_PAIRS || a.name === b.name)
      .map((b) => [a, b] as const),
  );
  const overrides = new Map(
    [
      ...was.filter(isOverride).map((route) => ({ ...route, goals: route.goals.map(asOld) })),
      ...is.filter(isOverride),
    ].map((route) => [route.name, route]),
  );
  return [
    ...[...overrides.values()].map(({ name, goals, given }): [string, Condition[], Context] => [
      name,
      [...goals],
      given,
    ]),
    ...pairs.map(([a, b]): [string, Condition[], Context] => [
      audienceName(a, b),
      [...b.goals, ...a.goals.map(asOld)],
      { ...a.given, ...b.given },
    ]),
  ];
}

/** Decides the flag on both sides for a sample of units in every audience. `isEdited` spares unchanged overrides that. */
export function flipsOf(
  key: string,
  [before, after]: readonly [Side, Side],
  segments: CheckedDocument['segments'],
  at: number,
  isEdited: (name: string) => boolean,
): Flip[] {
  const fields = [
    ...new Set(
      [before, after].flatMap((side) =>
        unitFields(withPrerequisites(side, key).values(), side.document.segments),
      ),
    ),
  ];
  const answer = ({ features }: Side, context: Context): unknown => {
    const checks = features.forContext(context, { at });
    // A flag that does not exist closes its gates, as one that is false does.
    return [checks.get(key) ?? false, checks.getVariant(key), checks.isEnabled(key)];
  };
  return audiences(routesOf(before, key, at), routesOf(after, key, at)).flatMap(
    ([audience, goals, given]) => {
      const solution =
        given.hierarchy && !isEdited(audience)
          ? 'impossible'
          : solve(goals, segments, { base: given, allowLists: false });
      if (typeof solution === 'string') return [];
      const sample = [...withUnits(solution, fields, SAMPLE_UNITS)];
      const flipped = sample.filter((context) => !sameJson(answer(before, context), answer(after, context)));
      const [example] = flipped;
      return example
        ? [{ audience, percent: Number(((100 * flipped.length) / sample.length).toFixed(2)), example }]
        : [];
    },
  );
}
