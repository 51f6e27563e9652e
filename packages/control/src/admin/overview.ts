import type { Problem } from '@headgate/core';
import {
  clientOn,
  defaultEnvironment,
  type Flag,
  type FlagState,
  flagIn,
  mapInSlices,
  parseInstant,
  percentageAt,
  rolloutOf,
  saysOff,
  stateOf,
} from '@headgate/core/internal';
import { requireEnvironment, spelledOut } from '../edits/draft.ts';
import { revisionOf } from '../store/log-entry.ts';
import type { Store, StoredFlags } from '../store/types.ts';
import { type Changed, lastChanges } from './last-changes.ts';

export interface FlagOverview {
  readonly key: string;
  readonly revision: string;
  /** With its default written out, ready to be edited. An invalid flag is as it was written. */
  readonly definition: unknown;
  readonly state: FlagState | 'invalid';
  readonly killed: boolean;
  /** Its own `enabled: false`, which no environment can undo. */
  readonly killedEverywhere: boolean;
  readonly problems: readonly Problem[];
  /** The last logged change, if that is what it still holds. */
  readonly changed: Changed | undefined;
  // The rest is missing from an invalid flag.
  readonly type?: Flag['type'];
  readonly rollout?: string;
  /** Its own percentage now. */
  readonly percentage?: number | undefined;
  readonly meta?: Flag['meta'];
  readonly expired?: boolean;
}

export interface Overview {
  readonly store: string;
  readonly revision: string;
  readonly environment: string;
  readonly environments: readonly string[];
  readonly maintenance: { readonly flag: string; readonly on: boolean; readonly details: unknown };
  readonly flags: readonly FlagOverview[];
  readonly segments: readonly {
    readonly name: string;
    readonly revision: string;
    readonly definition: unknown;
  }[];
  readonly problems: readonly Problem[];
}

/** The environment that is asked for, else the one that an app here would take, else the first that is listed. */
export function environmentFor({ document }: StoredFlags, asked: string | undefined): string {
  requireEnvironment(document, asked);
  const own = asked ?? defaultEnvironment(process.env);
  return document.environments?.includes(own) === false ? (document.environments[0] ?? own) : own;
}

function problemsByFlag(problems: readonly Problem[]): Map<unknown, Problem[]> {
  const byFlag = new Map<unknown, Problem[]>();
  for (const problem of problems) {
    const [section, key] = problem.path;
    if (section !== 'flags') continue;
    const own = byFlag.get(key) ?? [];
    own.push(problem);
    byFlag.set(key, own);
  }
  return byFlag;
}

/** Everything that the panel shows, for one environment. */
export async function overviewOf(
  store: Store,
  asked: string | undefined,
  maintenanceFlag: string,
): Promise<Overview> {
  const stored = await store.read();
  const { document, revision } = stored;
  const environment = environmentFor(stored, asked);
  const changed = await lastChanges(store, document.flags);
  const problems = problemsByFlag(document.problems);
  const now = Date.now();
  const flags = await mapInSlices(document.flags, ([key, { raw, checked }]): FlagOverview => {
    const known = { key, revision: revisionOf(raw), changed: changed.get(key) };
    if (checked === undefined || document.invalid.has(key)) {
      return {
        ...known,
        definition: raw,
        state: 'invalid',
        killed: saysOff(raw, environment),
        killedEverywhere: saysOff(raw),
        problems: problems.get(key) ?? [],
      };
    }
    const flag = flagIn(checked, environment);
    const { killed, type, meta, percentage } = flag;
    return {
      ...known,
      definition: spelledOut(raw, checked),
      state: stateOf(flag),
      killed,
      killedEverywhere: flagIn(checked, undefined).killed,
      problems: [],
      type,
      rollout: rolloutOf(flag, now),
      percentage: percentage === undefined ? percentage : percentageAt(percentage, now),
      meta,
      expired: meta.expires !== undefined && parseInstant(meta.expires) <= now,
    };
  });
  const named = [...document.flags.values()].flatMap((flag) => flag.environments.map(({ name }) => name));
  const { enabled, payload } = (await clientOn(document, environment, maintenanceFlag)).explain(
    maintenanceFlag,
  );
  return {
    store: store.name,
    revision,
    environment,
    environments: document.environments ?? [
      ...new Set([environmentFor(stored, undefined), environment, ...named]),
    ],
    maintenance: { flag: maintenanceFlag, on: enabled, details: payload },
    flags: flags.sort((a, b) => (a.key < b.key ? -1 : 1)),
    segments: [...document.segments].map(([name, { raw }]) => ({
      name,
      revision: revisionOf(raw),
      definition: raw,
    })),
    problems: document.problems,
  };
}
