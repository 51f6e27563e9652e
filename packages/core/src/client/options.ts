import { resolve } from 'node:path';
import { checkDuration, invalidOption } from '../base/errors.ts';
import { isRecord } from '../base/json.ts';
import { createLog, type Log, type Logger } from '../base/log.ts';
import { checkOptionNames } from '../base/options.ts';
import type { Context, ContextInput } from '../evaluation/decision.ts';
import { fallbacksSource } from '../snapshot/fallbacks.ts';
import { FALLBACKS } from '../snapshot/snapshot.ts';
import { checkSource, type Source } from '../snapshot/source.ts';
import type { LayerSettings } from '../snapshot/source-layer.ts';
import { readSchemas, type ValueSchemas } from '../snapshot/value-schema.ts';
import type { RemoteOptions } from './remote/remote-answers.ts';
import type { AppFlags, FlagKey } from './types.ts';

export interface FeaturesOptions<Flags = AppFlags, Schemas extends ValueSchemas = ValueSchemas> {
  /** Layers: a later source wins, flag by flag. */
  sources: readonly Source[];
  /** Default: `HEADGATE_ENV`, else `NODE_ENV`, else `production`. */
  environment?: string;
  /** Merged under every check's context. */
  context?: ContextInput;
  /** Types a flag's value. A flag with a value that does not fit is invalid. */
  schema?: Schemas;
  /** Flags without which the start fails. */
  required?: readonly NoInfer<FlagKey<Flags> | FlagKey<Schemas>>[];
  /** Values for the lowest layer. Giving any, even `{}`, lets the app start while a source is down. */
  fallbacks?: NoInfer<Partial<Flags>>;
  /** Where each source's last good flags are kept, so that the app can start while it is down. */
  cacheFile?: string;
  /** How long the start, and `refresh()`, wait for a source. Default: 5000. */
  startTimeoutMs?: number;
  /** Limits for sources that evaluate remotely. */
  remote?: RemoteOptions;
  /** Default: `console`. */
  logger?: Logger;
}

export interface Settings extends LayerSettings {
  /** By unique name, lowest first. */
  readonly sources: ReadonlyMap<string, Source>;
  readonly cacheFile: string | undefined;
  readonly context: Context;
  readonly required: readonly string[];
  readonly startTimeoutMs: number;
  readonly remote: RemoteOptions;
  readonly log: Log;
}

const OPTIONS = [
  'sources',
  'environment',
  'context',
  'schema',
  'required',
  'fallbacks',
  'cacheFile',
  'startTimeoutMs',
  'remote',
  'logger',
];

export function defaultEnvironment(env: Readonly<Record<string, string | undefined>> = process.env): string {
  return env.HEADGATE_ENV || env.NODE_ENV || 'production';
}

function nameSources(sources: readonly Source[], fallbacks: Source | undefined): Map<string, Source> {
  if (!Array.isArray(sources)) throw invalidOption('sources', 'a list, such as [fileSource("flags.yaml")]');
  const named = new Map<string, Source>(fallbacks && [[FALLBACKS, fallbacks]]);
  for (const [index, source] of sources.entries()) {
    checkSource(`sources[${index}]`, source);
    let { name } = source;
    for (let copy = 2; named.has(name) || name === FALLBACKS; copy++) name = `${source.name}#${copy}`;
    named.set(name, source);
  }
  return named;
}

export function readOptions(options: FeaturesOptions<Record<string, unknown>>): Settings {
  if (!isRecord(options as unknown))
    throw invalidOption('sources', 'given: createFeatures({ sources: [...] })');
  checkOptionNames('createFeatures', options, OPTIONS);
  const {
    environment = defaultEnvironment(),
    context = {},
    required = [],
    fallbacks,
    cacheFile,
    startTimeoutMs = 5000,
    remote = {},
  } = options;
  if (typeof environment !== 'string' || environment === '') throw invalidOption('environment', 'a name');
  if (!isRecord(context)) throw invalidOption('context', 'an object');
  if (!Array.isArray(required) || required.some((key) => typeof key !== 'string')) {
    throw invalidOption('required', 'a list of flag keys');
  }
  if (fallbacks !== undefined && !isRecord(fallbacks))
    throw invalidOption('fallbacks', 'an object of values by flag key');
  if (cacheFile !== undefined && (typeof cacheFile !== 'string' || !cacheFile))
    throw invalidOption('cacheFile', 'a path');
  if (!isRecord(remote)) throw invalidOption('remote', 'an object');
  checkDuration('startTimeoutMs', startTimeoutMs, 1);
  return {
    sources: nameSources(options.sources, fallbacks && fallbacksSource(fallbacks)),
    cacheFile: cacheFile && resolve(cacheFile),
    environment,
    context: { ...context },
    schemas: readSchemas(options.schema),
    required: [...required],
    startTimeoutMs,
    remote,
    log: createLog(options.logger),
  };
}
