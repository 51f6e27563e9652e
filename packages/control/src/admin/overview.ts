import type { Problem } from '@headgate/core';
import {
  clientOn,
  defaultEnvironment,
  type Flag,
  type FlagState,
  flagIn,
  parseInstant,
  percentageAt,
  rolloutOf,
  sameJson,
  saysOff,
  stateOf,
} from '@headgate/core/internal';
import { requireEnvironment, spelledOut } from '../edits/draft.ts';
import { revisionOf } from '../store/log-entry.ts';
import type { Store, StoredFlags } from '../store/types.ts';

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
  readonly changed: { readonly at: string; readonly actor: string } | undefined;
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

/** How far back the log is read for each flag's last change. */
const LOG_DEPTH = 5000;

async function lastChanges(store: Store, flags: StoredFlags): Promise<Map<string, FlagOverview['changed']>> {
  const changed = new Map<string, FlagOverview['changed']>();
  for (const { at, actor, changes } of await store.log({ limit: LOG_DEPTH })) {
    for (const {
      path: [section, key = ''],
      after,
    } of changes) {
      if (section !== 'flags' || changed.has(key)) continue;
      changed.set(key, sameJson(after, flags.document.flags.get(key)?.raw) ? { at, actor } : undefined);
    }
  }
  return changed;
}

/** The environment that is asked for, else the one that an app here would take, else the first that is listed. */
export function environmentFor({ document }: StoredFlags, asked: string | undefined): string {
  requireEnvironment(document, asked);
  const own = asked ?? defaultEnvironment(process.env);
  return document.environments?.includes(own) === false ? (document.environments[0] ?? own) : own;
}

const changesByRead = new WeakMap<
  StoredFlags,
  { head: string | undefined; changed: Awaited<ReturnType<typeof lastChanges>> }
>();

/** Everything that the panel shows, for one environment. */
export async function overviewOf(
  store: Store,
  asked: string | undefined,
  maintenanceFlag: string,
): Promise<Overview> {
  const stored = await store.read();
  const { document, revision } = stored;
  const environment = environmentFor(stored, asked);
  // A file is written before its log, so the same flags can gain an entry.
  const head = (await store.log({ limit: 1 }))[0]?.id;
  const cached = changesByRead.get(stored);
  const changed = cached && cached.head === head ? cached.changed : await lastChanges(store, stored);
  changesByRead.set(stored, { head, changed });
  const now = Date.now();
  const flags = [...document.flags].map(([key, { raw, checked }]): FlagOverview => {
    const known = { key, revision: revisionOf(raw), changed: changed.get(key) };
    if (checked === undefined || document.invalid.has(key)) {
      const problems = document.problems.filter(({ path }) => path[0] === 'flags' && path[1] === key);
      return {
        ...known,
        definition: raw,
        state: 'invalid',
        killed: saysOff(raw, environment),
        killedEverywhere: saysOff(raw),
        problems,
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
