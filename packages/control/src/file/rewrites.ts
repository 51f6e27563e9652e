import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { HeadgateError } from '@headgate/core';
import {
  decodeText,
  type FlagFile,
  type Format,
  formatOf,
  getOwn,
  isRecord,
  type Listing,
  parseText,
  pause,
  SETTINGS_STEM,
} from '@headgate/core/internal';
import { applyChanges, type LoggedChange } from '../store/log-entry.ts';
import { editDocument } from '../text/edit-document.ts';
import { editText, freshText } from '../text/edit-text.ts';
import type { FlagsOnDisk, HeldOnDisk } from './flags-on-disk.ts';

/** Undefined bytes stand for no file, or before the write for one that cannot be opened. */
export interface Rewrite {
  /** From the flag directory, or the folder of the flag file. */
  readonly name: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer | undefined;
  /** In a directory, the file as it was when its flag was read. */
  readonly listed?: FlagFile;
  /** It is no part of the document. */
  readonly isAside?: boolean;
}

const FILES_A_SLICE = 50;

function decoded(bytes: Buffer | undefined): string | undefined {
  try {
    return bytes && decodeText(bytes, '');
  } catch {
    return undefined;
  }
}

/** Text in the encoding and line endings of the file that it replaces. */
function encodeLike(original: Buffer, text: string): Buffer {
  const [first, second] = original;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const hasMark = first === 0xef || first === 0xff || first === 0xfe;
  const lines = original.includes('\r') ? text.replaceAll('\n', '\r\n') : text;
  const whole = (hasMark ? '\uFEFF' : '') + lines;
  if (isLittle || isBig)
    return isBig ? Buffer.from(whole, 'utf16le').swap16() : Buffer.from(whole, 'utf16le');
  // A file that is not UTF-8 was read a character to a byte.
  return isUtf8(original)
    ? Buffer.from(whole)
    : Buffer.from((first === 0xef ? '\xEF\xBB\xBF' : '') + lines, 'latin1');
}

const created = async (name: string, data: unknown, format = formatOf(name) as Format): Promise<Rewrite> => ({
  name,
  before: undefined,
  after: Buffer.from(await freshText(data, format)),
});

const nameOf = ({ base, shown }: FlagFile): string => [...base.slice(0, 1), basename(shown)].join('/');
const bytesOf = ({ path }: FlagFile): Promise<Buffer | undefined> => readFile(path).catch(() => undefined);

/** One file of a directory. What cannot be parsed is kept as a comment, and what cannot be decoded under another name. */
async function edited(
  listed: FlagFile,
  change: (data: unknown) => unknown,
  note: (message: string) => void,
): Promise<Rewrite[]> {
  const [name, before] = [nameOf(listed), await bytesOf(listed)];
  const format = formatOf(name) as Format;
  const text = decoded(before);
  if (before === undefined || text === undefined) {
    const fresh = { ...(await created(name, change({}))), before, listed };
    if (before === undefined) return [fresh];
    const aside = `${name}.${Date.now()}.unreadable`;
    note(`${name} could not be decoded, and has been kept as ${aside}`);
    return [fresh, { name: aside, before: undefined, after: before, isAside: true }];
  }
  const { data } = (await parseText(text, format, name, listed.base).catch(() => undefined)) ?? {};
  const after =
    data === undefined
      ? text.replace(/^(?=.)/gm, format === 'json' ? '// ' : '# ').replace(/.$/, '$&\n') +
        (await freshText(change({}), format))
      : await editText(text, format, data, change(data));
  return [{ name, before, after: encodeLike(before, after), listed }];
}

function fileNameFor(key: string, value: unknown, files: Listing['files']): string {
  if (!/^[^.#~/\\:\p{Cc}][^/\\:\p{Cc}]{0,199}$/u.test(key))
    throw new HeadgateError('refused', `"${key}" cannot be the name of a file in a flag directory`);
  const extension = /\.\w+$/.exec(files[0]?.shown ?? '')?.[0] ?? '.yaml';
  return key + (formatOf(extension) === 'toml' && !isRecord(value) ? '.yaml' : extension);
}

/** In an order that keeps the directory valid on the way, for readers of earlier releases: additions first, removals last. */
async function directoryRewrites(
  base: HeldOnDisk | undefined,
  changes: readonly LoggedChange[],
  note: (message: string) => void,
): Promise<Rewrite[]> {
  const listed = base?.listing.files ?? [];
  const files = new Map(listed.toReversed().map((file) => [file.base.join('/'), file]));
  const rewrites: Rewrite[] = [];
  const settings = changes.filter(({ path }) => path.length === 1);
  const settingsFile = files.get('');
  const isLeftEmpty = (): boolean =>
    Object.keys(getOwn(applyChanges(base?.data ?? {}, changes), 'flags') ?? {}).length === 0;
  if (settingsFile && settings.length > 0)
    rewrites.push(
      ...(await edited(
        settingsFile,
        (data) => applyChanges({ version: 1, ...(data as object) }, settings),
        note,
      )),
    );
  // Only a settings file tells a directory with no flags from one that failed to mount.
  else if (!settingsFile && (settings.length > 0 || isLeftEmpty()))
    rewrites.push(await created(`${SETTINGS_STEM}.yaml`, applyChanges({ version: 1 }, settings)));

  const rank = ({ path, after }: LoggedChange): number =>
    path[0] === 'segments' ? (after === undefined ? 3 : 0) : after === undefined ? 2 : 1;
  for (const { path, after } of changes.toSorted((a, b) => rank(a) - rank(b))) {
    const [section, key] = path;
    if (key === undefined) continue;
    const file = files.get(path.join('/'));
    if (file === undefined) {
      rewrites.push(await created(`${section}/${fileNameFor(key, after, listed)}`, after));
      if (rewrites.length % FILES_A_SLICE === 0) await pause();
    } else if (after === undefined)
      rewrites.push({ name: nameOf(file), before: await bytesOf(file), after, listed: file });
    else
      rewrites.push(
        ...(await edited(
          file,
          () => (formatOf(file.shown) === 'toml' && !isRecord(after) ? { default: after } : after),
          note,
        )),
      );
  }
  return rewrites;
}

/** What the changes mean for the files. `base` is what they hold, if anything. */
export async function rewritesFor(
  disk: FlagsOnDisk,
  shown: string,
  base: HeldOnDisk | undefined,
  changes: readonly LoggedChange[],
  note: (message: string) => void,
): Promise<Rewrite[]> {
  if (disk.isDirectory) return directoryRewrites(base, changes, note);
  const [name, format] = [basename(disk.stem), formatOf(disk.path)];
  if (format === undefined)
    throw new HeadgateError('unknown_format', `${shown} must end in .yaml, .yml, .json or .toml`);
  if (base?.file === undefined) return [await created(name, applyChanges({ flags: {} }, changes), format)];
  const { bytes, reading } = base.file;
  const text = await editDocument(disk.files.reader, reading, changes, note);
  return [{ name, before: bytes, after: encodeLike(bytes, text) }];
}
