import type { Stats } from 'node:fs';
import { chown, readFile, realpath, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { HeadgateError } from '@headgate/core';
import {
  decodeText,
  type FlagFiles,
  type Format,
  formatOf,
  isRecord,
  type Path,
  parseText,
  writeAtomically,
} from '@headgate/core/internal';
import { applyChanges, type LoggedChange } from '../store/log-entry.ts';
import { editText, freshText } from '../text/edit-text.ts';

type Listing = Awaited<ReturnType<FlagFiles['list']>>;

/** Undefined bytes stand for no file. */
export interface Rewrite {
  readonly path: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer | undefined;
}

/** Text in the encoding and line endings of the file that it replaces. */
function encodeLike(original: Buffer, text: string): Buffer {
  const [first, second] = original;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const hasMark = first === 0xef || first === 0xff || first === 0xfe;
  const whole = (hasMark ? '\uFEFF' : '') + (original.includes('\r') ? text.replaceAll('\n', '\r\n') : text);
  if (!isLittle && !isBig) return Buffer.from(whole);
  return isBig ? Buffer.from(whole, 'utf16le').swap16() : Buffer.from(whole, 'utf16le');
}

async function edited(
  file: string,
  base: Path,
  change: (data: unknown) => unknown,
  known?: unknown,
): Promise<Rewrite> {
  // A link stays a link.
  const path = await realpath(file);
  const format = formatOf(file) as Format;
  const before = await readFile(path);
  const text = decodeText(before, file);
  const data =
    known ??
    (await parseText(text, format, file, base).then(
      (parsed) => parsed.data,
      () => undefined,
    ));
  // What cannot be parsed cannot be edited, so it is kept as a comment.
  const after =
    data === undefined
      ? text.replace(/^(?=.)/gm, format === 'json' ? '// ' : '# ').replace(/.$/, '$&\n') +
        (await freshText(change({}), format))
      : await editText(text, format, data, change(data));
  return { path, before, after: encodeLike(before, after) };
}

const created = async (path: string, data: unknown): Promise<Rewrite> => ({
  path,
  before: undefined,
  after: Buffer.from(await freshText(data, formatOf(path) as Format)),
});

/** What the changes mean for a flag file. `data` is what it holds, if it exists. */
export function fileRewrite(path: string, data: unknown, changes: readonly LoggedChange[]): Promise<Rewrite> {
  return data === undefined
    ? created(path, applyChanges({ flags: {} }, changes))
    : edited(path, [], () => applyChanges(data as object, changes), data);
}

function fileNameFor(key: string, value: unknown, { files }: Listing): string {
  if (!/^[^.#~/\\:\p{Cc}][^/\\:\p{Cc}]{0,199}$/u.test(key))
    throw new HeadgateError('refused', `"${key}" cannot be the name of a file in a flag directory`);
  const extension = /\.\w+$/.exec(files[0]?.path ?? '')?.[0] ?? '.yaml';
  return key + (formatOf(extension) === 'toml' && !isRecord(value) ? '.yaml' : extension);
}

/** What the changes mean for a directory, in an order that keeps it valid on the way: additions first, removals last. */
export async function directoryRewrites(
  directory: string,
  listing: Listing,
  changes: readonly LoggedChange[],
  flagsLeft: number,
): Promise<Rewrite[]> {
  const files = new Map(listing.files.toReversed().map(({ base, path }) => [base.join('/'), path]));
  const rewrites: Rewrite[] = [];
  const settings = changes.filter(({ path }) => path.length === 1);
  const settingsFile = files.get('');
  if (settingsFile && settings.length > 0)
    rewrites.push(
      await edited(settingsFile, [], (data) => applyChanges({ version: 1, ...(data as object) }, settings)),
    );
  // Only a settings file tells a directory with no flags from one that failed to mount.
  else if (!settingsFile && (settings.length > 0 || flagsLeft === 0))
    rewrites.push(await created(join(directory, 'headgate.yaml'), applyChanges({ version: 1 }, settings)));

  const rank = ({ path, after }: LoggedChange): number =>
    path[0] === 'segments' ? (after === undefined ? 3 : 0) : after === undefined ? 2 : 1;
  for (const { path, after } of changes.toSorted((a, b) => rank(a) - rank(b))) {
    const [section, key] = path;
    if (key === undefined) continue;
    const file = files.get(path.join('/'));
    if (file === undefined)
      rewrites.push(await created(join(directory, section, fileNameFor(key, after, listing)), after));
    else if (after === undefined) rewrites.push({ path: file, before: await readFile(file), after });
    else
      rewrites.push(
        await edited(file, path, () =>
          formatOf(file) === 'toml' && !isRecord(after) ? { default: after } : after,
        ),
      );
  }
  return rewrites;
}

export const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

/** Writes a file with the mode and owner of `model`. After a write under sudo, the app must still be able to read it. */
export async function writeLike(
  model: Stats | undefined,
  path: string,
  write: (mode: number | undefined) => Promise<void>,
): Promise<void> {
  await write(model && model.mode & 0o666);
  // Only root may give a file away, but anyone may give it to a group of theirs.
  if (model)
    await chown(path, model.uid, model.gid)
      .catch(() => chown(path, -1, model.gid))
      .catch(() => {});
}

/** Replaces each file by a rename. If one fails, those before it are put back. */
export async function perform(rewrites: readonly Rewrite[]): Promise<void> {
  const put = async (path: string, bytes: Buffer | undefined): Promise<void> =>
    bytes
      ? writeLike(await statOf(path), path, (mode) => writeAtomically(path, bytes, mode))
      : rm(path, { force: true });
  for (const [index, { path, after }] of rewrites.entries()) {
    try {
      await put(path, after);
    } catch (error) {
      for (const done of rewrites.slice(0, index).reverse()) await put(done.path, done.before);
      throw error;
    }
  }
}
