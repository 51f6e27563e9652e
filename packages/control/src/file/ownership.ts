import { chmodSync, chownSync, mkdirSync, type Stats, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';

export const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

export const modeLike = (model: Stats | undefined): number | undefined => model && model.mode & 0o666;

/** After a write under sudo, the app must still be able to read the file, and the next writer to replace it. */
export function ownLike(model: Stats | undefined, path: string): void {
  // Only root may give a file away, but anyone may give it to a group of theirs.
  for (const uid of model ? [model.uid, -1] : []) {
    try {
      chownSync(path, uid, (model as Stats).gid);
      break;
    } catch {
      // It stays the writer's own.
    }
  }
}

/** Makes a folder, unless it is there, that whoever may write to its parent may write to. */
export function makeFolder(path: string): void {
  if (mkdirSync(path, { recursive: true }) === undefined) return;
  const parent = statSync(dirname(path));
  ownLike(parent, path);
  try {
    chmodSync(path, parent.mode & 0o7777);
  } catch {
    // Some file systems have no modes.
  }
}
