import { constants } from 'node:os';
import { checkDuration, invalidOption } from '../../base/errors.ts';
import type { Logger } from '../../base/log.ts';
import { checkOptionNames } from '../../base/options.ts';
import { engineOf } from '../../client/engine.ts';
import type { Features } from '../../client/types.ts';

export type ShutdownHook = () => unknown;

export interface GracefulShutdownOptions {
  /** Closed last, so that what the hooks record is flushed too. */
  features?: Pick<Features, 'close'>;
  /** How long to go on serving after readiness fails. Default: 5000 under Kubernetes, else 0. */
  delayMs?: number;
  /** How long running requests may take, from the end of the delay. Default: 20,000. */
  timeoutMs?: number;
  /** Run one after another, once every connection has ended. */
  onShutdown?: ShutdownHook | readonly ShutdownHook[];
  /** How long all the hooks may take together. Default: 4000. */
  hookTimeoutMs?: number;
  /** Default: SIGTERM and SIGINT. With none, only a call starts the shutdown. */
  signals?: readonly NodeJS.Signals[];
  /** False leaves the process to the caller. */
  exit?: boolean;
  /** Default: the logger of `features`, else the console. */
  logger?: Logger;
}

export interface Settings
  extends Required<Omit<GracefulShutdownOptions, 'features' | 'logger' | 'onShutdown'>> {
  hooks: readonly ShutdownHook[];
}

const OPTIONS = [
  'features',
  'delayMs',
  'timeoutMs',
  'onShutdown',
  'hookTimeoutMs',
  'signals',
  'exit',
  'logger',
];

export function readOptions(options: GracefulShutdownOptions): Settings {
  checkOptionNames('gracefulShutdown', options, OPTIONS);
  const {
    features,
    delayMs = process.env.KUBERNETES_SERVICE_HOST ? 5000 : 0,
    timeoutMs = 20_000,
    onShutdown = [],
    hookTimeoutMs = 4000,
    signals = ['SIGTERM', 'SIGINT'],
    exit = true,
  } = options;
  checkDuration('delayMs', delayMs);
  checkDuration('timeoutMs', timeoutMs);
  checkDuration('hookTimeoutMs', hookTimeoutMs, 1);
  const hooks = [onShutdown].flat();
  if (hooks.some((hook) => typeof hook !== 'function')) {
    throw invalidOption('onShutdown', 'a function or a list of functions');
  }
  if (!Array.isArray(signals) || !signals.every(isCatchable)) {
    throw invalidOption('signals', 'a list of signals that a process can catch, such as "SIGTERM"');
  }
  if (typeof exit !== 'boolean') throw invalidOption('exit', 'true or false');
  // Throws for anything but a client.
  if (features !== undefined) engineOf(features);
  return { delayMs, timeoutMs, hooks, hookTimeoutMs, signals: [...new Set(signals)], exit };
}

function isCatchable(signal: string): boolean {
  return Object.hasOwn(constants.signals, signal) && signal !== 'SIGKILL' && signal !== 'SIGSTOP';
}
