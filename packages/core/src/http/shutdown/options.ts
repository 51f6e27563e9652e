import { constants } from 'node:os';
import type { Logger } from '../../base/log.ts';
import { is, isListOf, isText, mustBe, type OptionTable, readOptions } from '../../base/options.ts';
import { type ClientOption, clientOrPromise } from '../client-slot.ts';

export type ShutdownHook = () => unknown;

/** What `gracefulShutdown` takes. */
export interface GracefulShutdownOptions {
  /** The client or its promise. It is closed last, so that what the hooks record is flushed too. */
  features?: ClientOption<'close'>;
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

const areHooks = (hooks: unknown): boolean => [hooks].flat().every((hook) => typeof hook === 'function');

export const SHUTDOWN_OPTIONS: OptionTable<GracefulShutdownOptions> = {
  features: clientOrPromise,
  delayMs: is.duration(),
  timeoutMs: is.duration(),
  onShutdown: mustBe('a function or a list of functions', areHooks),
  hookTimeoutMs: is.duration(1),
  signals: mustBe('a list of signals that a process can catch, such as "SIGTERM"', isListOf(isCatchable)),
  exit: is.boolean,
  logger: is.unchecked,
};

export function readSettings(options: GracefulShutdownOptions): Settings {
  const {
    delayMs = process.env.KUBERNETES_SERVICE_HOST ? 5000 : 0,
    timeoutMs = 20_000,
    onShutdown = [],
    hookTimeoutMs = 4000,
    signals = ['SIGTERM', 'SIGINT'],
    exit = true,
  } = readOptions('gracefulShutdown', options, SHUTDOWN_OPTIONS);
  return {
    delayMs,
    timeoutMs,
    hooks: [onShutdown].flat(),
    hookTimeoutMs,
    signals: [...new Set(signals)],
    exit,
  };
}

function isCatchable(signal: unknown): boolean {
  return (
    isText(signal) && Object.hasOwn(constants.signals, signal) && signal !== 'SIGKILL' && signal !== 'SIGSTOP'
  );
}
