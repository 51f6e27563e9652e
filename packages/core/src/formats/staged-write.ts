// How the file store leaves a write on disk while it makes it, as far as readers must know. Each write has a folder,
// which holds its new files and a plan. It is committed by one rename: that of `first`, the plan's first file.
import { createHash } from 'node:crypto';
import { access, readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** One file of a write. */
export interface Move {
  /** From the flag directory, or the folder of the flag file, with forward slashes. */
  readonly name: string;
  /** A hash of what it replaces; undefined for a new file. */
  readonly before?: string | undefined;
  readonly isRemoval?: boolean | undefined;
}

export interface StagedMove extends Move {
  readonly staged: string;
}

export const WORK_PREFIX = 'work-';

/** Where the writers of a flag file, or of `<directory>/headgate`, queue and stage their writes. */
export const writesFolder = (stem: string): string => join(dirname(stem), `.${basename(stem)}.writes.tmp`);

export const planPath = (work: string): string => join(work, 'plan.json');
export const firstPath = (work: string): string => join(work, 'first');
export const stagedPath = (work: string, index: number): string => join(work, String(index));

export const contentHash = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

const exists = (path: string): Promise<boolean> =>
  access(path).then(
    () => true,
    () => false,
  );

export async function workFolders(stem: string): Promise<string[]> {
  const names = await readdir(writesFolder(stem)).catch(() => []);
  return names.filter((name) => name.startsWith(WORK_PREFIX)).map((name) => join(writesFolder(stem), name));
}

const isMove = ({ name }: Move): boolean => /^(?:(?:flags|segments)\/)?[^/]+$/.test(name) && name !== '..';

/** The moves of a write, if it was committed. A plan is written after its files, and removed before them. */
export async function committedMoves(work: string): Promise<StagedMove[] | undefined> {
  try {
    const plan = await readFile(planPath(work), 'utf8');
    if ((await exists(firstPath(work))) || !(await exists(planPath(work)))) return undefined;
    const moves: Move[] = JSON.parse(plan);
    return moves.every(isMove)
      ? moves.map((move, index) => ({ ...move, staged: stagedPath(work, index) }))
      : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a move is still to be made. A file that has been edited by hand since the commit stays as it is. */
export async function isDue(folder: string, { name, before, staged }: StagedMove): Promise<boolean> {
  if (!(await exists(staged))) return false;
  return before === (await readFile(join(folder, name)).then(contentHash, () => undefined));
}

/** By name, the moves that were committed and have not been made. */
export async function unfinishedMoves(folder: string, stem: string): Promise<Map<string, StagedMove>> {
  const moves = new Map<string, StagedMove>();
  for (const work of await workFolders(stem)) {
    for (const move of (await committedMoves(work)) ?? [])
      if (await isDue(folder, move)) moves.set(move.name, move);
  }
  return moves;
}
