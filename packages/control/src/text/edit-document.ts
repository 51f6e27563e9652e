// Edits a document definition by definition. The format's editor sees only an excerpt: what changes, and its surroundings.
import { HeadgateError } from '@headgate/core';
import {
  type DocumentReader,
  type Excerpt,
  excerptOf,
  frameOf,
  parseText,
  pause,
  type Reading,
  sameJson,
  saysOff,
} from '@headgate/core/internal';
import { applyChanges, type LoggedChange, valueAt } from '../store/log-entry.ts';
import { editText, MAX_ROUNDS, splicesFor } from './edit-text.ts';
import { Excerpts } from './excerpts.ts';
import { applySplices, insertion, type Splice } from './splices.ts';

/** How many definitions the editor is given at a time. */
const CHANGES_AT_ONCE = 4;
/** New definitions follow one another, so each batch of them costs a pass over the text. A large write has larger batches. */
const MAX_BATCHES = 40;
const MIN_BATCH = 25;
const SHORT_TEXT = 4096;

function batches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

async function splicesIn(
  excerpt: Excerpt,
  { format }: Reading,
  changes: readonly LoggedChange[],
): Promise<Splice[]> {
  const { data } = await parseText(excerpt.text, format, '');
  await pause();
  const splices = await splicesFor(excerpt.text, format, data, applyChanges(data as object, changes));
  await pause();
  return splices.map(({ start, end, text }) => ({
    start: excerpt.place(start, start === end),
    end: excerpt.place(end, true),
    text,
  }));
}

async function splicesOfParts(
  reading: Reading,
  parts: readonly (readonly LoggedChange[])[],
): Promise<Splice[]> {
  const excerpts = new Excerpts(reading, parts.flat());
  const splices: Splice[][] = [];
  for (const part of parts) splices.push(await splicesIn(excerpts.around(part), reading, part));
  return splices.flat();
}

/** The text is read again after each edit. Undefined unless that finds the changes made, and nothing else changed. */
async function changed(
  reader: DocumentReader,
  original: Reading,
  changes: readonly LoggedChange[],
  splicesOf: (reading: Reading) => Promise<Splice[]>,
): Promise<Reading | undefined> {
  const wanted = applyChanges(original.data as object, changes);
  let reading = original;
  try {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      await pause();
      reading = await reader.read(applySplices(reading.text, await splicesOf(reading)), reading.format);
      await pause();
      if (reading.fault && !original.fault) break;
      if (sameJson(reading.data, wanted)) return reading;
    }
  } catch (error) {
    if (!(error instanceof HeadgateError) || error.code === 'out_of_memory') throw error;
  }
  return undefined;
}

/** A definition that holds only a kill switch, where the mistakes in the text cannot hide it. */
function killSwitchFor({ text, format, outline }: Reading, key: string): Splice[] {
  const name = JSON.stringify(key).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  if (format === 'toml') return [insertion(text.length, `\n[flags.${name}]\nenabled = false\n`)];
  const flags = outline.pieces.filter(({ section }) => section === 'flags');
  const first = flags[0]?.tail === undefined ? flags.find(({ isOdd }) => !isOdd) : flags[0];
  const start = first?.spans[0]?.start;
  if (start === undefined) return [];
  const space = /^\s*/.exec(text.slice(start, start + 200))?.[0];
  return [
    insertion(
      start,
      first?.tail ? `${space}${name}: { "enabled": false },` : `${space}${name}: { enabled: false }\n`,
    ),
  ];
}

/**
 * Pulls a kill switch beside a syntax error. The error is never touched: mending it by guesswork could bring half a
 * document into force. So a flag whose own text cannot be read gets a second definition.
 */
async function killInBroken(
  reader: DocumentReader,
  reading: Reading,
  change: LoggedChange,
  note: (message: string) => void,
): Promise<string> {
  const inPlace = (current: Reading): Promise<Splice[]> =>
    splicesIn(new Excerpts(current, [change]).of(change), current, [change]);
  const edited =
    new Excerpts(reading, [change]).has(change) && (await changed(reader, reading, [change], inPlace));
  if (edited) return edited.text;
  const key = change.path[1] as string;
  const added = await reader.read(applySplices(reading.text, killSwitchFor(reading, key)), reading.format);
  if (!saysOff(valueAt(added.data, change.path))) throw reading.fault;
  note(
    `"${key}" now has a second definition, which switches it off everywhere. Join the two when you mend the file`,
  );
  return added.text;
}

/** Whether a key stands in the part of a text that could not be read. */
export function mentionsUnread({ text, definitions }: Reading, key: string): boolean {
  const unread = excerptOf(text, frameOf(text, { pieces: definitions.map(({ piece }) => piece) })).text;
  return new RegExp(`(?<![\\w-])${key.replace(/\W/g, '\\$&')}(?![\\w-])`).test(unread);
}

/** The text with the changes made. A text that has a fault takes only one change, which must pull a kill switch. */
export async function editDocument(
  reader: DocumentReader,
  given: Reading,
  changes: readonly LoggedChange[],
  note: (message: string) => void,
): Promise<string> {
  const original = given.text.endsWith('\n') ? given : await reader.read(`${given.text}\n`, given.format);
  if (given.fault) return killInBroken(reader, original, changes[0] as LoggedChange, note);

  const excerpts = new Excerpts(original, changes);
  const added = changes.filter((change) => !excerpts.has(change));
  const isFinal = (change: LoggedChange): boolean => change.after === undefined && excerpts.isLast(change);
  const held = changes.filter((change) => excerpts.has(change));
  // Each step is made in one pass, from parts that do not touch each other. No section is emptied on the way.
  const steps = [
    ...batches(added, Math.max(MIN_BATCH, Math.ceil(added.length / MAX_BATCHES))).map((batch) => [batch]),
    batches(
      held.filter((change) => !isFinal(change)),
      // An edit of an anchor is also an edit of the definitions that use it.
      held.some((change) => excerpts.isShared(change)) ? held.length : CHANGES_AT_ONCE,
    ),
    [held.filter(isFinal)],
  ];
  let reading = original;
  for (const [at, parts] of steps.entries()) {
    const step = parts.flat();
    if (step.length === 0) continue;
    const { text, format, data, outline } = reading;
    const isSplit = outline.pieces.length > 0;
    const next =
      isSplit && (await changed(reader, reading, step, (current) => splicesOfParts(current, parts)));
    // A short text with no definitions to cut it by may have them after this step.
    const isShort = !isSplit && text.length < SHORT_TEXT;
    if (!next && !isShort)
      return editText(text, format, data, applyChanges(data as object, steps.slice(at).flat(2)));
    reading =
      next ||
      (await reader.read(await editText(text, format, data, applyChanges(data as object, step)), format));
  }
  return reading.text;
}
