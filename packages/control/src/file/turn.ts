// Writers queue by ticket, kill switches first, and the one at the front takes the lock. A lock can be taken from its
// holder at any moment, as nothing that the holder does after that can reach the flags: see `staged-write.ts`.
import { appendFileSync, existsSync } from 'node:fs';
import { readdir, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { getOwn, ifMissing, writesFolder } from '@headgate/core/internal';
import { makeFolder } from './ownership.ts';
import { Lookout, writerName } from './presence.ts';

const HEARTBEAT_MS = 150;
/** How long a kill switch waits for a writer that is silent, or that is making any other kind of write. */
const URGENT_PATIENCE_MS = 750;
/** How long other writes wait for a holder that is silent. Parsing a large text whole can silence it for seconds. */
const PATIENCE_MS = 5000;
const TICKET = /^([01])-(\d+)-(.+)$/;
const URGENT = '0';

const namesIn = async (folder: string): Promise<string[]> => (await readdir(folder).catch(ifMissing)) ?? [];
const writerOf = (ticket: string): string => TICKET.exec(ticket)?.[3] ?? '';

/** Creates the file, or adds a byte to it. Its folder may be removed by another writer at any moment. */
function touch(path: string, bytes = ''): void {
  for (let attempt = 1; ; attempt++) {
    try {
      makeFolder(dirname(path));
      appendFileSync(path, bytes);
      return;
    } catch (error) {
      if (getOwn(error, 'code') !== 'ENOENT' || attempt > 20) throw error;
    }
  }
}

/** Removing a writer by its own name, and then only an empty folder, can never undo what a newer one has made. */
async function leave(folder: string, name: string): Promise<void> {
  await rm(join(folder, name), { force: true });
  await rmdir(folder).catch(() => {});
}

/** One writer's place in the queue for a flag file, or for `<directory>/headgate`, and then its hold on the lock. */
export class Turn {
  readonly stem: string;
  readonly writer: string = writerName();
  readonly #queue: string;
  readonly #lock: string;
  readonly #isUrgent: boolean;
  readonly #patience: number;
  readonly #lookout = new Lookout(this.writer);
  #ticket: string | undefined;
  #heartbeat: NodeJS.Timeout | undefined;

  /** Each of the `failures` so far makes it wait longer, so that two slow writers do not oust each other for ever. */
  constructor(stem: string, isUrgent: boolean, failures: number) {
    this.stem = stem;
    this.#queue = writesFolder(stem);
    this.#lock = join(dirname(stem), `.${basename(stem)}.lock`);
    this.#isUrgent = isUrgent;
    this.#patience = 1 + failures;
  }

  get isHeld(): boolean {
    return existsSync(join(this.#lock, this.writer));
  }

  async take(): Promise<void> {
    const last = (await this.#tickets()).reduce(
      (most, each) => Math.max(most, Number(TICKET.exec(each)?.[2])),
      0,
    );
    const ticket = `${this.#isUrgent ? URGENT : 1}-${String(last + 1).padStart(12, '0')}-${this.writer}`;
    this.#ticket = ticket;
    touch(join(this.#queue, ticket));
    this.#heartbeat = setInterval(() => this.#showLife(ticket), HEARTBEAT_MS).unref();
    for (;;) {
      const tickets = await this.#tickets();
      const [isFirst, isFree] = await Promise.all([this.#isFirst(ticket, tickets), this.#clearLock(tickets)]);
      if (isFirst && isFree && (await this.#tryLock())) return;
      await sleep(2 + Math.random() * 6);
    }
  }

  /** Never rejects: what is left behind is cleared by the next writer. */
  async release(): Promise<void> {
    clearInterval(this.#heartbeat);
    await leave(this.#lock, this.writer).catch(() => {});
    if (this.#ticket) await leave(this.#queue, this.#ticket).catch(() => {});
  }

  /** Also puts back a ticket that others removed while this process was paused. */
  #showLife(ticket: string): void {
    try {
      touch(join(this.#queue, ticket), '.');
    } catch {
      // On a full disk it passes for silent, and its write would fail anyway.
    }
  }

  async #tickets(): Promise<string[]> {
    return (await namesIn(this.#queue)).filter((name) => TICKET.test(name));
  }

  /** Removes the tickets ahead of this one whose writers have gone silent. */
  async #isFirst(own: string, tickets: readonly string[]): Promise<boolean> {
    const ahead = tickets.filter((ticket) => ticket < own);
    const waiting = await Promise.all(
      ahead.map(async (ticket) => {
        const path = join(this.#queue, ticket);
        if ((await this.#lookout.silenceMs(writerOf(ticket), path)) < URGENT_PATIENCE_MS) return true;
        await rm(path, { force: true });
        return false;
      }),
    );
    return !waiting.includes(true);
  }

  /** Whether nobody holds the lock, once a holder that has had its time is ousted. */
  async #clearLock(tickets: readonly string[]): Promise<boolean> {
    let isFree = true;
    for (const holder of await namesIn(this.#lock)) {
      const ticket = tickets.find((each) => writerOf(each) === holder);
      const silenceMs = await this.#lookout.silenceMs(
        holder,
        ticket ? join(this.#queue, ticket) : join(this.#lock, holder),
      );
      const heldMs = this.#lookout.unchangedMs(holder);
      const isPassed = this.#isUrgent && !ticket?.startsWith(URGENT);
      const patienceMs = this.#patience * (this.#isUrgent ? URGENT_PATIENCE_MS : PATIENCE_MS);
      if (Math.max(silenceMs, isPassed ? heldMs : 0) >= patienceMs) await leave(this.#lock, holder);
      else isFree = false;
    }
    return isFree;
  }

  /** The lock is a folder with one file in it. Of two writers that arrive together, at least one sees the other. */
  async #tryLock(): Promise<boolean> {
    touch(join(this.#lock, this.writer));
    if (String(await namesIn(this.#lock)) === this.writer) return true;
    await leave(this.#lock, this.writer);
    return false;
  }
}
