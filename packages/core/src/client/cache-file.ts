import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { messageOf } from '../base/errors.ts';
import { getOwn } from '../base/json.ts';
import type { Log } from '../base/log.ts';
import { singleFlight } from '../base/single-flight.ts';
import { writeAtomically } from '../base/write-atomically.ts';
import type { Connection } from './connection.ts';

const CACHE_VERSION = 1;

const cacheSchema = z.object({
  version: z.literal(CACHE_VERSION),
  sources: z.array(
    z.object({
      name: z.string(),
      identity: z.string(),
      data: z.unknown(),
      held: z.array(z.object({ key: z.string(), killed: z.boolean(), definition: z.unknown().optional() })),
    }),
  ),
});

const hashOf = ({ identity }: Connection): string => createHash('sha256').update(identity).digest('hex');

/** The last good flags of each source, on disk. Whatever goes wrong with it is a warning and no more. */
export class CacheFile {
  /** Writes the flags as they now are. Writes never overlap. */
  readonly save: () => Promise<void> = singleFlight(() => this.#write());
  readonly #path: string;
  readonly #connections: readonly Connection[];
  readonly #log: Log;
  #writtenHash: string | undefined;

  constructor(path: string, connections: readonly Connection[], log: Log) {
    this.#path = path;
    this.#connections = connections;
    this.#log = log;
  }

  async restore(): Promise<void> {
    const warn = (cause: string): void => this.#log.warn(`the cache file ${this.#path} is ignored: ${cause}`);
    let stored: unknown;
    try {
      stored = JSON.parse(await readFile(this.#path, 'utf8'));
    } catch (error) {
      if (getOwn(error, 'code') !== 'ENOENT')
        warn(error instanceof SyntaxError ? 'it is empty or cut off' : messageOf(error));
      return;
    }
    const cache = cacheSchema.safeParse(stored, { jitless: true }).data;
    if (cache === undefined) warn(`it is not a cache of format ${CACHE_VERSION}`);
    for (const { name, identity, data, held } of cache?.sources ?? []) {
      try {
        this.#connections
          .find((each) => each.name === name && hashOf(each) === identity)
          ?.restore(data, held);
      } catch (error) {
        warn(`its flags for "${name}" cannot be read: ${messageOf(error)}`);
      }
    }
  }

  async #write(): Promise<void> {
    try {
      const sources = this.#connections
        .filter(({ serving }) => serving !== 'nothing')
        .map((connection) => ({
          name: connection.name,
          identity: hashOf(connection),
          data: connection.layer.data,
          held: [...connection.layer.standIns].map(([key, { killed, lastGood }]) => ({
            key,
            killed,
            definition: lastGood?.definition,
          })),
        }));
      const text = JSON.stringify({ version: CACHE_VERSION, sources } satisfies z.input<typeof cacheSchema>);
      const hash = createHash('sha256').update(text).digest('hex');
      if (sources.length === 0 || hash === this.#writtenHash) return;
      await writeAtomically(this.#path, text, 0o600);
      this.#writtenHash = hash;
    } catch (error) {
      this.#log.once(
        'warn',
        `the cache file ${this.#path} cannot be written: ${getOwn(error, 'code') ?? messageOf(error)}`,
      );
    }
  }
}
