import { HeadgateError } from '@headgate/core';
import { late, messageOf, settlesWithin } from '@headgate/core/internal';
import type { Redis } from 'ioredis';
import { requireIoredis } from './libraries.cjs';
import type { Client, Settings } from './options.ts';

const loadIoredis = late(requireIoredis);

interface Hooks {
  /** Makes the client from the user's own. Default: it is used as it is, and left open. */
  derive?(client: Client): Client;
  onCreate?(client: Client): void;
}

/** One connection, opened when a command needs it. Every command has a time limit, and no idle socket holds the process open. */
export class Connection {
  readonly #settings: Settings;
  readonly #hooks: Hooks;
  #opening: Promise<Client> | undefined;
  #own: Client | undefined;
  #cause: unknown;
  #isClosed = false;

  constructor(settings: Settings, hooks: Hooks = {}) {
    this.#settings = settings;
    this.#hooks = hooks;
  }

  async run<Result>(
    command: (client: Client) => Promise<Result>,
    timeoutMs = this.#settings.timeoutMs,
  ): Promise<Result> {
    const { name } = this.#settings;
    if (this.#own?.status === 'end') this.#drop();
    this.#opening ??= this.#open();
    const opening = this.#opening;
    const work = opening.then(command);
    try {
      if (await settlesWithin(work, timeoutMs)) return await work;
      throw new Error(`no answer within ${timeoutMs} ms`);
    } catch (error) {
      // ioredis says only "Connection is closed", and emits the cause.
      const cause = (/closed|writeable/i.test(messageOf(error)) && this.#cause) || error;
      // A socket that went silent may never say so, and a replica that refuses writes is left for its new primary.
      if (this.#opening === opening) this.#drop();
      throw new HeadgateError(
        'unavailable',
        `${name} failed: ${messageOf(cause) || (cause as { code?: string }).code}`,
      );
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#drop();
  }

  #drop(): void {
    const own = this.#own;
    this.#own = undefined;
    this.#opening = undefined;
    if (own?.status === 'end') return;
    own?.disconnect();
    (own as Redis | undefined)?.stream?.destroy();
  }

  async #open(): Promise<Client> {
    const { client, url, timeoutMs } = this.#settings;
    const { derive, onCreate } = this.#hooks;
    if (client && !derive) return client;
    const ioredis = client ? undefined : loadIoredis();
    if (this.#isClosed) throw new Error('it has been closed');
    // Retries are the caller's, so that a command is never sent late, after its failure was reported.
    const options = {
      lazyConnect: true,
      retryStrategy: null,
      enableOfflineQueue: false,
      connectTimeout: timeoutMs,
      disconnectTimeout: 0,
      family: Number(url?.searchParams.get('family') ?? 0),
    };
    const own = ioredis
      ? new ioredis.Redis(String(url).replace(/\?.*/, ''), options)
      : (derive?.(client as Client) as Client);
    this.#own = own;
    this.#cause = undefined;
    own.on('error', (error: unknown) => {
      this.#cause = error;
    });
    own.on('connect', () => (own as Redis).stream?.unref());
    onCreate?.(own);
    if (own.status === 'wait') await own.connect();
    else if (own.status !== 'ready') await new Promise((resolve) => own.once('ready', resolve));
    // Such as a database that does not exist, after which ioredis would go on in database 0.
    if (ioredis && this.#cause) throw this.#cause;
    return own;
  }
}
