// A file that is mounted alone cannot be renamed over, so it is written in place.
import { ftruncateSync, readFileSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { ifMissing } from '@headgate/core/internal';

const backupOf = (staged: string): string => `${staged}.before`;

/** Blank lines cover the rest of the old text, so that the file is valid even before it is cut to length. */
const padded = (bytes: Buffer, length: number): Buffer =>
  Buffer.concat([bytes, Buffer.alloc(Math.max(0, length - bytes.length), '\n')]);

function fill(descriptor: number, bytes: Buffer, oldLength: number): void {
  const all = padded(bytes, oldLength);
  for (let done = 0; done < all.length; ) done += writeSync(descriptor, all, done, all.length - done, done);
  ftruncateSync(descriptor, bytes.length);
}

/** Whether a writer died while it was writing the staged file over the target. */
export async function isTorn(staged: string, target: string): Promise<boolean> {
  const [before, after] = await Promise.all(
    [backupOf(staged), staged].map((path) => readFile(path).catch(ifMissing)),
  );
  if (!before || !after) return false;
  const [found, wanted] = [await readFile(target), padded(after, before.length)];
  let written = 0;
  while (written < found.length && found[written] === wanted[written]) written++;
  return found.subarray(written).equals(before.subarray(written));
}

/** Gives the target the staged file's content. If the disk refuses, the target is left as it was. */
export async function overwrite(staged: string, target: string): Promise<void> {
  const after = await readFile(staged);
  const file = await open(target, 'r+');
  try {
    // Nothing else runs from here on, and a writer that has lost its folder stops at the backup.
    const before = readFileSync(file.fd);
    writeFileSync(`${backupOf(staged)}.new`, before, { mode: 0o600 });
    renameSync(`${backupOf(staged)}.new`, backupOf(staged));
    try {
      fill(file.fd, after, before.length);
    } catch (error) {
      fill(file.fd, before, 0);
      throw error;
    }
    await file.sync();
  } finally {
    await file.close();
  }
}
