import { formatPath } from '../base/errors.ts';
import { getOwn, isRecord, type JsonValue, show } from '../base/json.ts';
import { didYouMean } from '../base/suggest.ts';
import type { Flag } from '../evaluation/definition.ts';
import { readBoolean } from '../formats/spellings.ts';
import { environmentReferences, variantReferences } from './references.ts';
import { mergeSettings, resolveFlag } from './resolve.ts';
import { flagSchema } from './schema.ts';
import { type Report, validate } from './validate.ts';

/**
 * A flag in each environment that it names, and under `undefined` as it is everywhere else.
 * @internal
 */
export type FlagByEnvironment = ReadonlyMap<string | undefined, Flag>;

/** @internal */
export function flagIn(flag: FlagByEnvironment, environment: string | undefined): Flag {
  return (flag.get(environment) ?? flag.get(undefined)) as Flag;
}

/** Whether every variant that the flag names is defined wherever it is named. */
function checkVariants(flag: Record<string, unknown>, report: Report): boolean {
  let defined = true;
  for (const { name, path } of [{ name: undefined, path: [] }, ...environmentReferences(flag)]) {
    const replacing = name === undefined ? undefined : getOwn(flag.environments, name);
    const settings = mergeSettings(flag, isRecord(replacing) ? replacing : undefined);
    const variants = isRecord(settings.variants) ? settings.variants : {};
    for (const reference of variantReferences(settings, [])) {
      if (Object.hasOwn(variants, reference.name)) continue;
      defined = false;
      const replaced = getOwn(replacing, reference.path[0] ?? '') !== undefined;
      const hint = didYouMean(reference.name, Object.keys(variants));
      const where = !replaced && getOwn(replacing, 'variants') !== undefined ? ` in ${show(name)}` : '';
      const message = `unknown variant ${show(reference.name)}${where}${hint}`;
      report('unknown_variant', [...(replaced ? path : []), ...reference.path], message);
    }
  }
  return defined;
}

/** Checks one flag in all its environments. The result may be used only if nothing was reported. */
export function checkFlag(key: string, raw: JsonValue, onProblem: Report): FlagByEnvironment | undefined {
  // Environments inherit fields, and with them their mistakes.
  const reported = new Set<string>();
  const report: Report = (code, path, message) => {
    const id = `${formatPath(path)} ${message}`;
    if (!reported.has(id)) onProblem(code, path, message);
    reported.add(id);
  };
  if (key === '') report('invalid_value', [], 'a key must not be empty');
  if (key === 'enabled' && readBoolean(raw) === false) {
    report('invalid_value', [], 'looks like a kill switch that is not indented under its flag');
  }
  if (raw === null || Array.isArray(raw)) {
    const hint = raw === null ? '' : '; put a list under "default"';
    report(
      'invalid_value',
      [],
      `must be true, false, a number, text or a definition, not ${show(raw)}${hint}`,
    );
    return undefined;
  }
  const field = typeof raw === 'string' ? /^(\w+):[^ ]/.exec(raw)?.[1] : undefined;
  if (field !== undefined && Object.hasOwn(flagSchema.shape, field)) {
    report(
      'invalid_value',
      [],
      `needs a plain space after "${field}:". If it is meant as text, put it under "default"`,
    );
  }
  if (!isRecord(raw)) {
    return new Map([[undefined, resolveFlag(key, { default: readBoolean(raw) }, undefined, report)]]);
  }

  const written = validate(flagSchema, raw, report);
  if (!checkVariants(raw, report) || written === undefined) return undefined;
  const own = resolveFlag(key, written, undefined, report);
  const resolved = new Map<string | undefined, Flag>([[undefined, own]]);
  for (const environment of written.environments?.keys() ?? []) {
    const flag = resolveFlag(key, written, environment, report);
    if (flag.type !== own.type) {
      report(
        'mixed_types',
        ['environments', environment],
        `is of type ${flag.type}, but the flag is of type ${own.type}`,
      );
    }
    resolved.set(environment, flag);
  }
  return resolved;
}
