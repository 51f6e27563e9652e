import type { Context, Decision, Features } from '@headgate/core';
import { attributeReader, type Flag } from '@headgate/core/internal';
import { branchesOf, branchOf } from './branches.ts';
import {
  type Hierarchy,
  isOn,
  momentsOf,
  type Route,
  routesOf,
  type Scope,
  withPrerequisites,
} from './routes.ts';
import { solve, withAttribute } from './solve.ts';
import { unitFields, withUnits } from './units.ts';

export interface Reached {
  readonly branch: string;
  readonly context: Context;
  /** Only for a flag that follows the clock. */
  readonly at: number | undefined;
  readonly decision: Decision<unknown>;
}

export interface Unreached {
  readonly branch: string;
  readonly why: string;
}

/** Enough to land inside 0.01% all but once in 20,000 times. */
const MAX_UNITS = 100_000;

const WHY = {
  impossible: 'no context meets its conditions and misses those before it',
  unknown: 'no context that meets its conditions was found',
  units: 'no unit that was tried falls there',
  killed: 'the flag is switched off',
  unserved: 'nothing that can be reached serves it',
};

/** Where a prerequisite's overrides turn it on, and off. */
function placesOf(prerequisites: readonly Flag[]): Hierarchy[] {
  return prerequisites
    .flatMap(({ overrides }) => [true, false].map((on) => overrides.find(({ serve }) => isOn(serve) === on)))
    .flatMap((override) => (override ? [override.path] : []));
}

/**
 * A context for every end that a flag can come to, each decided by the real evaluator. It is the same on
 * every run. With `from`, the search starts at that caller, and changes as little as it can.
 */
export function reach(
  scope: Scope,
  features: Features,
  key: string,
  from?: { context: Context; at: number },
): { reached: Reached[]; unreached: Unreached[] } {
  const flags = withPrerequisites(scope, key);
  const flag = flags.get(key) as Flag;
  const { segments } = scope.document;
  const fields = flag.killed ? [] : unitFields(flags.values(), segments);
  const moments = flag.killed ? [] : momentsOf(flags.values());
  const reached = new Map<string, Reached>();
  const missed = new Map<string, string>();

  const follow = ({ name, goals, given, branches, isOverride }: Route, at: number): void => {
    const wanted = new Set([...branches.keys()].filter((branch) => !reached.has(branch)));
    if (wanted.size === 0) return;
    const solution = solve(goals, segments, { base: { ...from?.context, ...given } });
    const decide = (context: Context): Reached => {
      const decision = features.forContext(context, { at }).explain(key);
      const branch = decision.reason === 'override' && isOverride ? name : branchOf(decision);
      return { branch, context, at: moments.length > 0 ? at : undefined, decision };
    };
    const withOwnId = (found: Reached, field: string): Reached => {
      const own = from && decide(withAttribute(found.context, field, attributeReader(field)(from.context)));
      return own?.branch === found.branch ? own : found;
    };
    const attempt = (context: Context): boolean => {
      const found = decide(context);
      if (wanted.delete(found.branch)) reached.set(found.branch, fields.reduce(withOwnId, found));
      return wanted.size === 0;
    };
    if (typeof solution !== 'string' && !(from && attempt(solution.context))) {
      for (const context of withUnits(solution, fields, MAX_UNITS)) if (attempt(context)) break;
    }
    for (const branch of wanted)
      if (!missed.has(branch)) missed.set(branch, WHY[typeof solution === 'string' ? solution : 'units']);
  };
  const hasLayers = flag.rules.some(({ layer }) => layer);
  // A caller whom an override holds gets to the rules only by leaving it.
  const places = [
    undefined,
    ...(from?.context.hierarchy ? [[]] : []),
    ...placesOf([...flags.values()].slice(1)),
  ];
  for (const hierarchy of places) {
    for (const at of from ? [from.at, ...moments] : moments.length > 0 ? moments : [0]) {
      for (const avoidLayers of hasLayers ? [true, false] : [false]) {
        for (const route of routesOf(scope, key, at, { avoidLayers, hierarchy })) follow(route, at);
      }
    }
  }

  // Rules that take everyone leave nothing of the default to test.
  if (missed.get('default') === WHY.impossible) missed.delete('default');
  const ruleBranches = flag.rules.flatMap((rule) => [...branchesOf(flag, rule).keys()]);
  if (flag.killed) for (const branch of ruleBranches) missed.set(branch, WHY.killed);
  const served = new Set([...reached.values()].map(({ decision }) => decision.variant));
  for (const variant of flag.variants?.keys() ?? [])
    if (!served.has(variant)) missed.set(`variant ${variant}`, WHY.unserved);
  return {
    reached: [...reached.values()],
    unreached: [...missed]
      .filter(([branch]) => !reached.has(branch))
      .map(([branch, why]) => ({ branch, why })),
  };
}
