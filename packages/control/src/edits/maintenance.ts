import { checkDocument, type Flag, flagIn, isRecord, parseInstant, saysOff } from '@headgate/core/document';
import { invalidOption } from '@headgate/core/source';
import type { MaintenanceOptions } from '../store/types.ts';
import type { Edit } from '../store/writer.ts';
import { Draft, refused, type Settings, setDefault, settingsOf } from './draft.ts';

/** The rule that keeps maintenance on until a given time. */
const RULE_ID = 'maintenance';

export const MAINTENANCE_FLAG = 'maintenance-mode';

/** Ends whatever has maintenance on now. Windows that are still to come stay planned. */
function rulesOnceOff(flag: Flag, written: unknown, now: number): Settings[] {
  return flag.rules.flatMap(({ id, serve, from = -Infinity, until = Infinity, testing }, index) => {
    const rule = (written as Settings[])[index] as Settings;
    if (id === RULE_ID) return [];
    return serve?.value === false || testing || from >= now || until <= now
      ? [rule]
      : [{ ...rule, until: new Date(now).toISOString() }];
  });
}

function payloadFor(
  on: boolean,
  { payload }: Flag,
  { message, until, readOnly }: MaintenanceOptions,
): Settings {
  const earlier = isRecord(payload)
    ? payload
    : { message: typeof payload === 'string' ? payload : undefined };
  const details = on
    ? { ...earlier, message: message ?? earlier.message, until, readOnly: readOnly || undefined }
    : { ...earlier, until: undefined };
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
}

function checkDetails({ message, until }: MaintenanceOptions, now: number): void {
  if (message !== undefined && typeof message !== 'string') throw invalidOption('message', 'text');
  if (until !== undefined && !(parseInstant(String(until)) > now))
    throw invalidOption('until', 'an instant in the future, such as 2027-01-09T03:00:00Z');
}

export function maintenance(on: boolean, options: MaintenanceOptions): Edit {
  return ({ document: stored, data }, note) => {
    const { flag: key = MAINTENANCE_FLAG, environment, until } = options;
    const now = Date.now();
    checkDetails(options, now);
    if (!stored.flags.has(key) && !on) return [];
    const document = stored.flags.has(key)
      ? stored
      : checkDocument({ environments: data.environments, flags: Object.fromEntries([[key, false]]) });
    const draft = new Draft(document, key, environment);
    if (draft.flag.type !== 'boolean') throw refused(`"${key}" is not a boolean flag`);
    if (on) draft.liftKillSwitch();
    const own = structuredClone(draft.definition);

    for (const name of environment === undefined ? draft.checked.keys() : [environment]) {
      const flag = flagIn(draft.checked, name);
      const settings = settingsOf(draft.definition, name);
      // An environment that inherits a field follows the flag's own, when that is being edited too.
      const writes = (field: string): boolean => name === environment || settings[field] !== undefined;
      const update = (field: string, value: Settings | Settings[]): void => {
        const isInherited = name !== undefined && own[field] !== undefined;
        if (writes(field)) settings[field] = Object.keys(value).length > 0 || isInherited ? value : undefined;
      };
      const written = settings.rules ?? own.rules;
      const kept = on
        ? flag.rules.flatMap(({ id }, index) =>
            id === RULE_ID ? [] : [(written as Settings[])[index] as Settings],
          )
        : rulesOnceOff(flag, written, now);
      update('rules', on && until ? [...kept, { id: RULE_ID, until }] : kept);
      update('payload', payloadFor(on, flag, options));
      const served = on && !until ? flag.on : flag.off;
      if (flag.default.value !== served.value && (writes('default') || writes('defaultVariant')))
        setDefault(settings, served);
      if (!on && flag.percentage && writes('percentage')) settings.percentage = 0;
      if (on && saysOff(settings)) settings.enabled = true;
      for (const [field, value] of Object.entries(settings)) if (value === undefined) delete settings[field];
      if (flag.overrides.length > 0) note('its overrides still apply');
    }
    return draft.changes();
  };
}
