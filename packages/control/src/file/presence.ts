// A writer shows itself to the others as a file, named after it, that it keeps touching.
import { randomBytes } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { getOwn } from '@headgate/core/internal';
import { statOf } from './ownership.ts';

/** A file this old is from a writer that has gone, whatever the difference between two machines' clocks. */
const ABANDONED_AFTER_MS = 30_000;

/** Containers can share a host name, and still not see each other's processes. */
function processSpace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid').replace(/\D/g, '');
  } catch {
    return '';
  }
}

/** Earlier releases read the same first three fields. */
export const writerName = (): string =>
  [
    randomBytes(6).toString('hex'),
    process.pid,
    encodeURIComponent(hostname()).slice(0, 150),
    processSpace(),
  ].join('@');

function hasEnded(writer: string, self: string): boolean {
  const [, pid, host, space] = writer.split('@');
  const [, , ownHost, ownSpace] = self.split('@');
  if (host !== ownHost || (space !== undefined && space !== ownSpace)) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return getOwn(error, 'code') === 'ESRCH';
  }
}

/** What one waiting writer has seen of the others. It goes by its own clock. */
export class Lookout {
  readonly #self: string;
  readonly #seen = new Map<string, { readonly sign: string; readonly at: number }>();

  constructor(self: string) {
    this.#self = self;
  }

  /** For how long this has been as it is now. */
  unchangedMs(subject: string, sign = ''): number {
    const known = this.#seen.get(subject);
    if (known?.sign === sign) return performance.now() - known.at;
    this.#seen.set(subject, { sign, at: performance.now() });
    return 0;
  }

  /** For how long the writer behind a file has given no sign of life. */
  async silenceMs(writer: string, path: string): Promise<number> {
    const stats = await statOf(path);
    if (!stats || hasEnded(writer, this.#self)) return Number.POSITIVE_INFINITY;
    const ms = this.unchangedMs(path, `${stats.size}:${stats.mtimeMs}`);
    // One that is only just behind, on a machine whose clock is, gets the time to show itself.
    return Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS ? ms * 10 : ms;
  }
}
