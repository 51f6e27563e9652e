import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { getOwn } from '@headgate/core/internal';

/** A write takes milliseconds, or seconds for the largest files. */
const ABANDONED_AFTER_MS = 30_000;
const HOST = encodeURIComponent(hostname());

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return getOwn(error, 'code') === 'ESRCH';
  }
}

/** Removing a holder by its own name, and then only an empty folder, can never undo a newer holder's lock. */
async function release(lock: string, holder: string): Promise<void> {
  await rm(join(lock, holder), { force: true });
  await rmdir(lock).catch(() => {});
}

async function releaseAbandoned(lock: string): Promise<void> {
  for (const holder of await readdir(lock).catch(() => [])) {
    const [, pid, host] = holder.split('@');
    const { mtimeMs = 0 } = (await stat(join(lock, holder)).catch(() => undefined)) ?? {};
    if ((host === HOST && hasEnded(Number(pid))) || Date.now() - mtimeMs > ABANDONED_AFTER_MS)
      await release(lock, holder);
  }
}

/** Runs `work` while no other process holds the lock: a folder with one file in it, named after its holder. */
export async function withLock<Result>(lock: string, work: () => Promise<Result>): Promise<Result> {
  const id = randomBytes(6).toString('hex');
  const holder = `${id}@${process.pid}@${HOST}`;
  const claim = `${lock}.${id}`;
  await mkdir(claim, { recursive: true });
  try {
    for (const deadline = Date.now() + 2 * ABANDONED_AFTER_MS; ; await sleep(5 + Math.random() * 20)) {
      await writeFile(join(claim, holder), id);
      // A rename fails if the folder is there and holds a file.
      const failure = await rename(claim, lock).catch((error: unknown) => error);
      if (failure === undefined) break;
      if (!/^(ENOTEMPTY|EEXIST|EPERM)$/.test(String(getOwn(failure, 'code'))) || Date.now() > deadline)
        throw failure;
      await releaseAbandoned(lock);
    }
    return await work();
  } finally {
    await release(lock, holder);
    await rm(claim, { recursive: true, force: true });
  }
}
