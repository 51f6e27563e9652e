// A document with a syntax error may be misread, so none of it is applied, except its kill switches.
import type { HeadgateError } from '../base/errors.ts';
import { getOwn, isRecord, setOwn } from '../base/json.ts';
import { saysOff } from './spellings.ts';

const SALVAGE = Symbol.for('headgate.salvage');

/** Has the error carry what could be read of the document that it refuses. */
export function withSalvage(error: HeadgateError, data: unknown): HeadgateError {
  return Object.defineProperty(error, SALVAGE, { value: data, configurable: true });
}

export const salvageOf = (error: unknown): unknown =>
  (error as { [SALVAGE]?: unknown } | undefined)?.[SALVAGE];

/** A definition with its kill switch pulled, in one environment or in all. */
function killed(definition: unknown, environment?: string): object {
  const settings = isRecord(definition) ? definition : definition == null ? {} : { default: definition };
  if (environment === undefined) return { ...settings, enabled: false };
  const environments = { ...(isRecord(settings.environments) && settings.environments) };
  setOwn(environments, environment, killed(getOwn(environments, environment)));
  return { ...settings, environments };
}

/** The last good document, with the kill switches that only `salvage` has. Undefined if there are none. */
export function withKillsOf(salvage: unknown, lastGood: unknown): object | undefined {
  const [readable, known] = [getOwn(salvage, 'flags'), getOwn(lastGood, 'flags')];
  if (!isRecord(readable) || !isRecord(known)) return undefined;
  let flags: Record<string, unknown> | undefined;
  for (const key of Object.keys(readable)) {
    const written = readable[key];
    const named = getOwn(written, 'environments');
    if (written === getOwn(known, key) || !Object.hasOwn(known, key)) continue;
    for (const environment of [undefined, ...(isRecord(named) ? Object.keys(named) : [])]) {
      const current = getOwn(flags ?? known, key);
      if (!saysOff(written, environment) || saysOff(current, environment)) continue;
      flags ??= { ...known };
      setOwn(flags, key, killed(current, environment));
    }
  }
  return flags && { ...(lastGood as object), flags };
}
