import {
  hasMethod,
  invalidOption,
  is,
  mustBe,
  type OptionTable,
  readOptions,
  requireText,
} from '@headgate/core/internal';
import type { Cluster, Redis } from 'ioredis';

export type Client = Redis | Cluster;

/** A `Redis` or `Cluster` of ioredis 5 or 6. Their classes have private fields, so it is described by its shape. */
interface IoredisClient {
  readonly status: string;
  duplicate(): unknown;
  hgetall(key: string): Promise<Record<string, string>>;
}

/** What `redisSource` and `redisStore` take. */
export interface RedisOptions {
  /** `redis://` or `rediss://`. Give this or `client`. */
  readonly url?: string | undefined;
  /** Your own ioredis client, for Sentinel or Cluster. It is left open; a duplicate of it subscribes. */
  readonly client?: IoredisClient | undefined;
  /** Keeps projects apart in one Redis. Default: the URL's `?prefix=`, else `headgate`. */
  readonly prefix?: string | undefined;
  /** How often a source compares revisions, in case it missed a message. Default: 5,000. */
  readonly reconcileIntervalMs?: number | undefined;
  /** For connecting, and for each command. Default: 5,000. */
  readonly timeoutMs?: number | undefined;
  /** Default: `redis:<host>`. */
  readonly name?: string | undefined;
}

export interface Settings {
  readonly url: URL | undefined;
  readonly client: Client | undefined;
  readonly prefix: string;
  readonly reconcileIntervalMs: number;
  readonly timeoutMs: number;
  readonly name: string;
}

function readUrl(text: unknown): URL {
  const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol) || url.host === '' || !/^(\/\d*)?$/.test(url.pathname))
    throw invalidOption('url', 'a URL such as redis://host:6379/0, with any password percent-encoded');
  // Ignoring a mistyped prefix, or a database, would send writes to another project's flags.
  if (
    [...url.searchParams].some(
      ([name, value]) => name !== 'prefix' && !/^family=[046]$/.test(`${name}=${value}`),
    )
  )
    throw invalidOption('url', 'a URL whose query holds only "prefix", or a "family" of 0, 4 or 6');
  return url;
}

const OPTIONS: OptionTable<RedisOptions> = {
  url: is.unchecked,
  client: mustBe('an ioredis client', hasMethod('duplicate')),
  prefix: is.orNull(requireText),
  reconcileIntervalMs: is.duration(1),
  timeoutMs: is.duration(1),
  name: is.orNull(requireText),
};

export function readSettings(caller: string, options: RedisOptions): Settings {
  const {
    client,
    reconcileIntervalMs = 5000,
    timeoutMs = 5000,
    ...given
  } = readOptions(caller, options, OPTIONS);
  if (client && given.url !== undefined)
    throw invalidOption('client', 'an ioredis client, given instead of "url"');
  const url = client ? undefined : readUrl(given.url);
  const prefix = given.prefix ?? requireText('prefix', url?.searchParams.get('prefix') ?? 'headgate');
  if (/[{}]/.test(prefix)) throw invalidOption('prefix', 'text without braces');
  return {
    url,
    client: client as Client | undefined,
    prefix,
    reconcileIntervalMs,
    timeoutMs,
    name: given.name ?? (url ? `redis:${url.host}` : 'redis'),
  };
}
