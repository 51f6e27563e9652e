import { invalidOption } from '../base/errors.ts';
import { MAX_BYTES } from '../base/json.ts';
import { checkOptionNames, hasMethod, is, mustBe, type OptionTable, pickOptions } from '../base/options.ts';

/** An undici `Dispatcher`, such as a `ProxyAgent`. Any version's fits. */
export interface Dispatcher {
  request(options: never): unknown;
}

/** What every source that uses the network takes. */
export interface NetworkOptions {
  /**
   * Carries every request and stream, for instance through a proxy. It stays yours to close.
   * Default: the global dispatcher, if the app has set one.
   */
  dispatcher?: Dispatcher;
  /** For a whole request, or for a stream's headers. Default: 10,000. */
  timeoutMs?: number;
  /** A stream that sends nothing for this long, not even a heartbeat, is reopened. Default: 45,000. */
  idleTimeoutMs?: number;
  /** The wait after a first failure, which doubles with each further one. Default: 500. */
  retryMinMs?: number;
  /** The longest such wait. Default: 30,000. */
  retryMaxMs?: number;
  /** For a response after decompression, or one event. Default: 32 MiB. */
  maxBytes?: number;
}

export type NetworkSettings = Required<Omit<NetworkOptions, 'dispatcher'>> &
  Pick<NetworkOptions, 'dispatcher'>;

export const NETWORK_OPTIONS: OptionTable<NetworkOptions> = {
  dispatcher: mustBe('an undici dispatcher', hasMethod('request')),
  timeoutMs: is.duration(1),
  idleTimeoutMs: is.duration(1),
  retryMinMs: is.duration(1),
  retryMaxMs: is.duration(1),
  maxBytes: is.count,
};

/**
 * Refuses any option but these and the network's: a misspelt `baseUrl` would send a key to the default host.
 * @internal
 */
export function checkSourceOptions(caller: string, options: NetworkOptions, own: readonly string[]): void {
  checkOptionNames(caller, options, [...own, ...Object.keys(NETWORK_OPTIONS)]);
}

/** The network's options among a source's, with their defaults. */
export function readNetworkOptions(options: NetworkOptions): NetworkSettings {
  const {
    retryMinMs = 500,
    retryMaxMs = Math.max(30_000, retryMinMs),
    ...given
  } = pickOptions(options, NETWORK_OPTIONS);
  return { timeoutMs: 10_000, idleTimeoutMs: 45_000, maxBytes: MAX_BYTES, retryMinMs, retryMaxMs, ...given };
}

/**
 * Checks an option that is sent in a header or URL, without ever showing it. Space around it is dropped.
 * @internal
 */
export function requireText(name: string, value: unknown): string {
  const text = typeof value === 'string' ? value.trim() : '';
  if (text === '' || /\p{Cc}/u.test(text)) throw invalidOption(name, 'text that is not empty, on one line');
  return text;
}

/**
 * Checks an option that is an HTTP or HTTPS URL, without ever showing it.
 * @internal
 */
export function requireUrl(name: string, value: unknown): URL {
  const text = value instanceof URL ? value.href : value;
  const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw invalidOption(name, 'an http:// or https:// URL');
  return url;
}
