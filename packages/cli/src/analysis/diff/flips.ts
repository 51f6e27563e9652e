import type { Context, Features } from '@headgate/core';
import {
  type CheckedDocument,
  type Condition,
  type Outcome,
  requestFeaturesOf,
  sameJson,
} from '@headgate/core/internal';
import {
  flagAt,
  type Hierarchy,
  overrideFor,
  type Route,
  routesOf,
  type Scope,
  withPrerequisites,
} from '../solver/routes.ts';
import { solve } from '../solver/solve.ts';
import { unitFields, withUnits } from '../solver/units.ts';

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
/** Many audiences share this many units, but each gets enough for three points. */
const MAX_UNITS = 500_000;
const MIN_UNITS = 1000;
/** Past this many pairs of steps, those least likely to hold a flip are left out. */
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

const isWide = ({ name }: Route): boolean => name.startsWith('everyone');

function audienceName(was: Route, is: Route): string {
  if (was.name === is.name || was.name === 'everyone') return is.name;
  if (is.name === 'everyone') return was.name;
  return isWide(was)
    ? `those new to ${is.name}`
    : isWide(is)
      ? `those leaving ${was.name}`
      : `those moving from ${was.name} to ${is.name}`;
}

interface Audience {
  readonly name: string;
  /** The steps that it takes, on each side. */
  readonly routes: readonly Route[];
}

/** Each old step with each new one. An override is an audience by its path alone. */
function audiences(
  was: readonly Route[],
  is: readonly Route[],
  isEdited: (name: string) => boolean,
): Audience[] {
  const old = was.map((route) => ({ ...route, goals: route.goals.map(asOld) }));
  const overrides = new Map(
    [...old, ...is]
      .filter(({ isOverride, name }) => isOverride && isEdited(name))
      .map((route) => [route.name, route]),
  );
  const steps = is.filter(({ isOverride }) => !isOverride);
  const all = old
    .filter(({ isOverride }) => !isOverride)
    .flatMap((a) =>
      steps.filter((b) => a.name !== b.name || isWide(a) || isEdited(a.name)).map((b) => [a, b] as const),
    );
  const isMain = ([a, b]: readonly [Route, Route]): boolean => a.name === b.name || isWide(a) || isWide(b);
  const pairs =
    [all, all.filter((pair) => isMain(pair) || pair.some(({ name }) => isEdited(name)))].find(
      ({ length }) => length <= MAX_PAIRS,
    ) ?? all.filter(isMain);
  return [
    ...[...overrides].map(([name, route]) => ({ name, routes: [route] })),
    ...pairs.map(([a, b]) => ({ name: audienceName(a, b), routes: [b, a] })),
  ];
}

/** The places where a prerequisite's overrides differ. */
function editedPlaces(key: string, sides: readonly [Side, Side]): Hierarchy[] {
  const places = sides.flatMap((side) =>
    [...withPrerequisites(side, key)].slice(1).flatMap(([required, { overrides }]) =>
      overrides
        .map(({ path }) => path)
        .filter((path) => {
          const [was, is] = sides.map((each) => overrideFor(flagAt(each, required), path));
          return !sameJson(was, is);
        }),
    ),
  );
  return [...new Map(places.map((path) => [JSON.stringify(path), path])).values()];
}

/** Decides the flag on both sides for a sample of units in every audience. `isEdited` spares unchanged steps that. */
export function flipsOf(
  key: string,
  sides: readonly [Side, Side],
  segments: CheckedDocument['segments'],
  at: number,
  isEdited: (name: string) => boolean,
): Flip[] {
  const [before, after] = sides;
  const fields = [
    ...new Set(
      sides.flatMap((side) => unitFields(withPrerequisites(side, key).values(), side.document.segments)),
    ),
  ];
  const answer = ({ features }: Side, context: Context): unknown => {
    // Only a flag that asks a service is decided later.
    const { value, variant, enabled } = requestFeaturesOf(
      features.forContext(context, { at }),
      'diff',
    ).decide(key) as Outcome;
    // A flag that does not exist closes its gates, as one that is false does.
    return [value ?? false, variant, enabled];
  };
  const solveFor = (routes: readonly Route[], allowLists = false): ReturnType<typeof solve> =>
    solve(
      routes.flatMap(({ goals }) => goals),
      segments,
      {
        base: Object.assign({}, ...routes.map(({ given }) => given)),
        allowLists,
      },
    );
  // Lists would put a caller in any two rules at once, so they are used only for a step that needs one.
  const needs = new Map<Route, boolean>();
  const needsList = (route: Route): boolean => {
    const needed = needs.get(route) ?? typeof solveFor([route]) === 'string';
    needs.set(route, needed);
    return needed;
  };
  const found = [undefined, ...editedPlaces(key, sides)].flatMap((hierarchy) =>
    audiences(
      routesOf(before, key, at, { hierarchy }),
      routesOf(after, key, at, { hierarchy }),
      isEdited,
    ).flatMap(({ name, routes }) => {
      const solution = solveFor(routes, routes.some(needsList));
      const audience = hierarchy ? `${name} under ${hierarchy.join(' / ')}` : name;
      return typeof solution === 'string' ? [] : [{ audience, solution }];
    }),
  );
  const size = Math.max(MIN_UNITS, Math.min(SAMPLE_UNITS, Math.floor(MAX_UNITS / found.length)));
  return found.flatMap(({ audience, solution }) => {
    const sample = [...withUnits(solution, fields, size)];
    const flipped = sample.filter((context) => !sameJson(answer(before, context), answer(after, context)));
    const [example] = flipped;
    return example
      ? [{ audience, percent: Number(((100 * flipped.length) / sample.length).toFixed(2)), example }]
      : [];
  });
}
