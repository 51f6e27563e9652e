import { HeadgateError } from '@headgate/core';
import {
  type CheckedDocument,
  didYouMean,
  type Flag,
  type FlagByEnvironment,
  flagIn,
  getOwn,
  isRecord,
  saysOff,
  setOwn,
} from '@headgate/core/internal';

/** The fields of a flag, or of one of its environments, as they are written. */
export type Settings = Record<string, unknown>;

export const refused = (message: string): HeadgateError => new HeadgateError('refused', message);

export function requireFlag({ flags }: CheckedDocument, key: string): void {
  if (!flags.has(key))
    throw new HeadgateError('not_found', `There is no flag "${key}"${didYouMean(key, flags.keys())}`);
}

export function requireEnvironment({ environments }: CheckedDocument, environment: string | undefined): void {
  if (
    environment === undefined ||
    (typeof environment === 'string' && environment !== '' && (environments?.includes(environment) ?? true))
  )
    return;
  throw new HeadgateError(
    'not_found',
    `There is no environment "${environment}"${didYouMean(String(environment), environments ?? [])}`,
  );
}

/** An environment's own settings, made if need be; with none, the flag's. */
export function settingsOf(definition: Settings, environment: string | undefined): Settings {
  return (environment === undefined ? [] : ['environments', environment]).reduce((holder, name) => {
    if (!isRecord(getOwn(holder, name))) setOwn<unknown>(holder, name, {});
    return holder[name] as Settings;
  }, definition);
}

export function setDefault(
  settings: Settings,
  { value, variant }: { value?: unknown; variant?: string | undefined },
): void {
  delete settings[variant === undefined ? 'defaultVariant' : 'default'];
  if (variant === undefined) settings.default = value;
  else settings.defaultVariant = variant;
}

/** A copy of a valid flag with its default written out, so that no edit can change what an omitted one means. */
export function spelledOut(raw: unknown, checked: FlagByEnvironment): Settings {
  const { default: own } = flagIn(checked, undefined);
  if (!isRecord(raw)) return { default: own.value };
  const definition: Settings = JSON.parse(JSON.stringify(raw));
  const hasDefault = (settings: Settings): boolean =>
    settings.default !== undefined || settings.defaultVariant !== undefined;
  if (hasDefault(definition)) return definition;
  for (const [environment, { default: served }] of checked) {
    const settings = settingsOf(definition, environment);
    if (environment === undefined || (!hasDefault(settings) && served.value !== own.value))
      setDefault(settings, served);
  }
  return definition;
}

/** A valid flag that is being edited, in one environment or as a whole. */
export class Draft {
  readonly key: string;
  readonly environment: string | undefined;
  readonly checked: FlagByEnvironment;
  /** As it was before the edit. */
  readonly flag: Flag;
  readonly definition: Settings;
  readonly #raw: unknown;
  readonly #unedited: string;

  constructor(document: CheckedDocument, key: string, environment: string | undefined) {
    requireFlag(document, key);
    requireEnvironment(document, environment);
    const { checked, raw } = document.flags.get(key) ?? {};
    if (checked === undefined || document.invalid.has(key)) {
      const own = document.problems.filter(({ path }) => path[0] === 'segments' || path[1] === key);
      throw new HeadgateError(
        'invalid_flags',
        `"${key}" is invalid. It can be switched off or replaced, but not edited`,
        { problems: own },
      );
    }
    this.key = key;
    this.environment = environment;
    this.checked = checked;
    this.flag = flagIn(checked, environment);
    this.definition = spelledOut(raw, checked);
    this.#raw = raw;
    this.#unedited = JSON.stringify(this.definition);
  }

  /** What the edit writes to. */
  get settings(): Settings {
    return settingsOf(this.definition, this.environment);
  }

  /** The named environments that an edit of the whole flag does not reach, because they write one of these fields. */
  environmentsWith(...fields: string[]): string[] {
    const named =
      this.environment === undefined ? [...this.checked.keys()].filter((name) => name !== undefined) : [];
    return named.filter((name) =>
      fields.some((field) => settingsOf(this.definition, name)[field] !== undefined),
    );
  }

  /** The named environments whose own kill switch an edit of the whole flag leaves pulled. */
  get killedEnvironments(): string[] {
    return this.environmentsWith('enabled').filter((name) => saysOff(settingsOf(this.definition, name)));
  }

  liftKillSwitch(): void {
    if (!this.flag.killed) return;
    if (this.environment !== undefined && flagIn(this.checked, undefined).killed) {
      throw refused(
        `"${this.key}" is switched off in every environment, which one environment cannot undo. Switch it off in those where it must stay off, then on without naming one`,
      );
    }
    this.settings.enabled = true;
  }

  /** The write. A constant that was written bare stays bare. */
  changes(): [{ path: ['flags', string]; after: unknown }] {
    const { definition } = this;
    const isBare =
      !isRecord(this.#raw) &&
      Object.keys(definition).length === 1 &&
      /^(boolean|number)$/.test(typeof definition.default);
    const after =
      JSON.stringify(definition) === this.#unedited ? this.#raw : isBare ? definition.default : definition;
    return [{ path: ['flags', this.key], after }];
  }
}
