import { getOwn, isRecord, rolloutOf, sameJson, saysOff, stateOf } from '@headgate/core/document';
import type { EnvironmentOptions } from '../store/types.ts';
import type { Edit } from '../store/writer.ts';
import {
  Draft,
  refused,
  requireEnvironment,
  requireFlag,
  type Settings,
  setDefault,
  settingsOf,
} from './draft.ts';

export function switchOff(key: string, options: EnvironmentOptions): Edit {
  return ({ document, data }) => {
    const { environment } = options;
    requireFlag(document, key);
    requireEnvironment(document, environment);
    if (!document.invalid.has(key)) {
      const draft = new Draft(document, key, environment);
      if (!draft.flag.killed) draft.settings.enabled = false;
      return draft.changes();
    }
    // Servers hold the last good definition of an invalid flag, and obey a readable kill switch on it.
    const raw = getOwn(data.flags, key);
    if (isRecord(raw) && saysOff(raw, environment)) return [];
    const definition: Settings = isRecord(raw)
      ? JSON.parse(JSON.stringify(raw))
      : raw === null
        ? {}
        : { default: raw };
    // Written for one environment alone, what could not be read would become a valid flag in the others.
    settingsOf(definition, isRecord(raw) ? environment : undefined).enabled = false;
    return [{ path: ['flags', key], after: definition }];
  };
}

export function switchOn(key: string, options: EnvironmentOptions): Edit {
  return ({ document }, note) => {
    const draft = new Draft(document, key, options.environment);
    const { flag } = draft;
    draft.liftKillSwitch();
    const isUntargeted = flag.rules.length + flag.overrides.length === 0 && flag.percentage === undefined;
    if (isUntargeted && flag.default.value === false) setDefault(draft.settings, flag.on);
    else if (stateOf({ ...flag, killed: false }) !== 'on')
      note(`its targeting still decides: ${rolloutOf(flag, Date.now())}`);
    const killed = draft
      .environmentsWith('enabled')
      .filter((name) => saysOff(settingsOf(draft.definition, name)));
    if (killed.length > 0) note(`it stays switched off in ${killed.join(', ')}`);
    const own = draft
      .environmentsWith('default', 'defaultVariant')
      .filter((name) => isUntargeted && draft.checked.get(name)?.default.value === false);
    if (own.length > 0) note(`it keeps its own default, false, in ${own.join(', ')}`);
    return draft.changes();
  };
}

export function set(key: string, value: unknown, options: EnvironmentOptions): Edit {
  return ({ document }, note) => {
    const draft = new Draft(document, key, options.environment);
    const { flag } = draft;
    const variants = [...(flag.variants ?? [])];
    const [variant] =
      variants.find(([name]) => name === value) ?? variants.find(([, each]) => sameJson(each, value)) ?? [];
    const kindOf = (each: unknown): string => (Array.isArray(each) ? 'array' : typeof each);
    // Running code expects the type that it was written for.
    if (variant === undefined && value !== null && kindOf(value) !== flag.type)
      throw refused(`"${key}" is of type ${flag.type}, and ${JSON.stringify(value)} is not`);
    if (variant === undefined ? !sameJson(flag.default.value, value) : flag.default.variant !== variant)
      setDefault(draft.settings, { value, variant });
    if (flag.killed) note('it is switched off, and stays so');
    else if (flag.rules.length + flag.overrides.length > 0 || flag.percentage !== undefined)
      note('only those whom its targeting does not take get the default');
    const own = draft.environmentsWith('default', 'defaultVariant');
    if (own.length > 0) note(`it keeps its own default in ${own.join(', ')}`);
    return draft.changes();
  };
}
