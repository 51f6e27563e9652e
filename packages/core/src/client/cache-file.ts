import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { messageOf } from '../base/errors.ts';
import { heapGuard, JSON_HEAP_RATIO } from '../base/heap.ts';
import { getOwn } from '../base/json.ts';
import { writeJson } from '../base/json-chunks.ts';
import type { Log } from '../base/log.ts';
import { inBackground } from '../base/runtime.ts';
import { singleFlight } from '../base/single-flight.ts';
import { inSlices, pause } from '../base/steps.ts';
import { writeAtomically } from '../base/write-atomically.ts';
import type { Connection } from './connection.ts';

const CACHE_VERSION = 1;
/** The file, `sources`, a source, its `data`, and `flags`. */
const LEVELS_TO_A_FLAG = 5;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2000;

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
  #failures = 0;
  #retry: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(path: string, connections: readonly Connection[], log: Log) {
    this.#path = path;
    this.#connections = connections;
    this.#log = log;
  }

  async restore(): Promise<void> {
    const warn = (cause: string): void => this.#log.warn(`the cache file ${this.#path} is ignored: ${cause}`);
    let stored: unknown;
    try {
      const bytes = await readFile(this.#path);
      heapGuard({})(bytes.length * JSON_HEAP_RATIO);
      stored = JSON.parse(bytes.toString());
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

  /** Stops trying again, after a last write if `isWorthKeeping`. */
  async close(isWorthKeeping: boolean): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    if (isWorthKeeping) await this.save();
  }

  #contents(): z.input<typeof cacheSchema> {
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
    return { version: CACHE_VERSION, sources };
  }

  async #write(): Promise<void> {
    clearTimeout(this.#retry);
    try {
      // The update that asked for this has had its turn of the event loop.
      await pause();
      const contents = this.#contents();
      const chunks: Buffer[] = [];
      const hashing = createHash('sha256');
      const keep = (text: string): void =>
        void hashing.update(chunks[chunks.push(Buffer.from(text)) - 1] as Buffer);
      await inSlices(writeJson(contents, LEVELS_TO_A_FLAG, keep));
      const hash = hashing.digest('hex');
      if (contents.sources.length > 0 && hash !== this.#writtenHash)
        await writeAtomically(this.#path, Buffer.concat(chunks), 0o600);
      this.#writtenHash = hash;
      if (this.#failures > 0) this.#log.info(`the cache file ${this.#path} is up to date again`);
      this.#failures = 0;
    } catch (error) {
      const cause = getOwn(error, 'code') ?? messageOf(error);
      if (this.#failures === 0)
        this.#log.warn(
          `the cache file ${this.#path} cannot be written: ${cause}. It is out of date until a retry succeeds`,
        );
      // Otherwise a restart during an outage, however much later, would bring back a flag that has been killed.
      const waitMs = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS);
      if (!this.#isClosed) this.#retry = inBackground(setTimeout(this.save, waitMs));
    }
  }
}
