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

/**
 * A definition, however invalid, with its kill switch pulled in one environment or in all. A new field comes first,
 * where in the text no slip of indentation further down can give it to another flag.
 */
export function withKillSwitch(definition: unknown, environment?: string): object {
  const settings = isRecord(definition) ? definition : definition == null ? {} : { default: definition };
  const put = (field: string, value: unknown): object =>
    Object.hasOwn(settings, field) || !isRecord(definition)
      ? { ...settings, [field]: value }
      : { [field]: value, ...settings };
  if (environment === undefined) return put('enabled', false);
  const environments = { ...(isRecord(settings.environments) && settings.environments) };
  setOwn(environments, environment, withKillSwitch(getOwn(environments, environment)));
  return put('environments', environments);
}

/** `definition`, with each kill switch that only `model` has. */
export function withKillsLike(model: unknown, definition: unknown): unknown {
  const named = getOwn(model, 'environments');
  return [undefined, ...(isRecord(named) ? Object.keys(named) : [])].reduce(
    (current, name) =>
      saysOff(model, name) && !saysOff(current, name) ? withKillSwitch(current, name) : current,
    definition,
  );
}

/** The last good document, with the kill switches that only `salvage` has. Undefined if there are none. */
export function withKillsOf(salvage: unknown, lastGood: unknown): object | undefined {
  const [readable, known] = [getOwn(salvage, 'flags'), getOwn(lastGood, 'flags')];
  if (!isRecord(readable) || !isRecord(known)) return undefined;
  let flags: Record<string, unknown> | undefined;
  for (const key of Object.keys(readable)) {
    const current = getOwn(known, key);
    const killed =
      current === undefined || current === readable[key] ? current : withKillsLike(readable[key], current);
    if (killed === current) continue;
    flags ??= { ...known };
    setOwn(flags, key, killed);
  }
  return flags && { ...(lastGood as object), flags };
}
