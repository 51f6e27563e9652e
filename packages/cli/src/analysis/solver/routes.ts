import type { Context } from '@headgate/core';
import {
  type CheckedDocument,
  type Condition,
  compileOverrides,
  type Flag,
  flagIn,
  isRecord,
  type Rule,
  type Served,
} from '@headgate/core/internal';
import { branchesOf, overrideBranch, PREREQUISITE_FAILS, SWITCHED_OFF } from './branches.ts';

/** One step of a flag, with what it takes to get there. Hashes are left to the search for a unit. */
export interface Route {
  readonly name: string;
  readonly goals: readonly Condition[];
  /** Attributes that no condition reads. */
  readonly given: Context;
  readonly branches: ReadonlyMap<string, Served>;
  readonly isOverride?: boolean;
}

export type Hierarchy = Flag['overrides'][number]['path'];

/** A document in one environment. */
export interface Scope {
  readonly document: CheckedDocument;
  readonly environment: string | undefined;
}

export function flagAt({ document, environment }: Scope, key: string): Flag | undefined {
  const checked = document.flags.get(key)?.checked;
  return checked && !document.invalid.has(key) ? flagIn(checked, environment) : undefined;
}

/** A flag, then everything that it requires, directly or not. */
export function withPrerequisites(scope: Scope, key: string): Map<string, Flag> {
  const found = new Map<string, Flag>();
  const keys = new Set([key]);
  for (const each of keys) {
    const flag = flagAt(scope, each);
    if (flag) found.set(each, flag);
    for (const next of flag?.requires ?? []) keys.add(next);
  }
  return found;
}

const isActive = ({ from = -Infinity, until = Infinity }: Rule, now: number): boolean =>
  now >= from && now < until;
const takesAllUnits = ({ layer }: Rule): boolean =>
  layer === undefined || layer.range[1] - layer.range[0] >= 100;
const missing = (rule: Rule): Condition => ({ not: { all: rule.conditions } });

/** The rules that apply now, then the step after them. `avoidLayers` also keeps clear of rules that only some units meet. */
function ownRoutes(flag: Flag, now: number, avoidLayers: boolean): Route[] {
  const rules = flag.rules.filter((rule) => isActive(rule, now));
  const misses = rules.map((rule) => [rule, missing(rule)] as const);
  return [...rules, undefined].map((rule, index) => {
    const earlier = misses
      .slice(0, index)
      .filter(([each]) => (rule?.testing || !each.testing) && (avoidLayers || takesAllUnits(each)));
    return {
      name: rule ? `rule ${rule.id}` : rules.length > 0 ? 'everyone else' : 'everyone',
      goals: [{ all: rule?.conditions ?? [] }, ...earlier.map(([, goal]) => goal)],
      given: rule?.testing ? { includeTesting: true } : {},
      branches: branchesOf(flag, rule),
    };
  });
}

export const isOn = ({ value }: Served): boolean => (isRecord(value) ? value.enabled : value) === true;

const overrideFinders = new WeakMap<Flag, ReturnType<typeof compileOverrides<Served>>>();

/** What a flag's overrides serve to a caller, if any applies. */
export function overrideFor(flag: Flag | undefined, hierarchy: Hierarchy): Served | undefined {
  if (flag === undefined) return undefined;
  const find =
    overrideFinders.get(flag) ?? compileOverrides(flag.overrides.map(({ path, serve }) => [path, serve]));
  overrideFinders.set(flag, find);
  return find({ hierarchy }, 0);
}

/** For each prerequisite, the condition under which some unit gets it on, or off. */
function prerequisiteGoals(
  scope: Scope,
  key: string,
  now: number,
  on: boolean,
  hierarchy: Hierarchy = [],
): Condition[] {
  const flags = withPrerequisites(scope, key);
  return [...new Set([...flags.values()].flatMap(({ requires = [] }) => requires))].map((required) => {
    const flag = flags.get(required);
    if (flag === undefined || flag.killed) return on ? { any: [] } : { all: [] };
    const overridden = overrideFor(flag, hierarchy);
    if (overridden) return isOn(overridden) === on ? { all: [] } : { any: [] };
    const routes = ownRoutes(flag, now, false).filter(
      ({ given, branches }) =>
        !given.includeTesting && [...branches.values()].some((each) => isOn(each) === on),
    );
    return { any: routes.map(({ goals }) => ({ all: goals })) };
  });
}

/** Every step at which a flag can decide at one moment, in order. With `hierarchy`, those of a caller there, overrides aside. */
export function routesOf(
  scope: Scope,
  key: string,
  now: number,
  { avoidLayers = false, hierarchy }: { avoidLayers?: boolean; hierarchy?: Hierarchy | undefined } = {},
): Route[] {
  const flag = flagAt(scope, key);
  const place = hierarchy ? { hierarchy } : {};
  const single = (name: string, served: Served, goals: Condition[], given: Context = place): Route => ({
    name,
    goals,
    given,
    branches: new Map([[name, served]]),
  });
  if (flag === undefined) return [{ name: 'everyone', goals: [], given: place, branches: new Map() }];
  if (flag.killed) return [{ ...single(SWITCHED_OFF, flag.off, []), name: 'everyone' }];
  const required = prerequisiteGoals(scope, key, now, true, hierarchy);
  return [
    ...(required.length > 0
      ? [
          single(PREREQUISITE_FAILS, flag.off, [
            { any: prerequisiteGoals(scope, key, now, false, hierarchy) },
          ]),
        ]
      : []),
    ...(hierarchy ? [] : flag.overrides).map(({ path, serve }) => ({
      ...single(overrideBranch(path), serve, prerequisiteGoals(scope, key, now, true, path), {
        hierarchy: path,
      }),
      isOverride: true,
    })),
    ...ownRoutes(flag, now, avoidLayers).map((route) => ({
      ...route,
      goals: [...route.goals, ...required],
      given: { ...route.given, ...place },
    })),
  ];
}

/** Moments that between them see every schedule and ramp of these flags in each of its states. */
export function momentsOf(flags: Iterable<Flag>): number[] {
  const moments = [...flags].flatMap((flag) => [
    ...flag.rules.flatMap(({ from, until }) =>
      [from, until].flatMap((edge) => (edge === undefined ? [] : [edge, edge - 1000])),
    ),
    ...[flag, ...flag.rules].flatMap(({ percentage: ramp }) =>
      typeof ramp === 'object' ? [Math.round((ramp.start + ramp.end) / 2), ramp.start, ramp.end] : [],
    ),
  ]);
  return [...new Set(moments)];
}
