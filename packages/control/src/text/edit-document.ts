// Edits a document definition by definition. The format's editor sees only an excerpt: what changes, and its surroundings.
import { HeadgateError } from '@headgate/core';
import { type DocumentReader, pause, type Reading, sameJson } from '@headgate/core/internal';
import { applyChanges, type LoggedChange } from '../store/log-entry.ts';
import { editText, MAX_ROUNDS } from './edit-text.ts';
import { Excerpts, splicesIn } from './excerpts.ts';
import { killInBroken } from './kill-in-broken.ts';
import { applySplices, type Splice } from './splices.ts';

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
      if (reading.fault) break;
      if (sameJson(reading.data, wanted)) return reading;
    }
  } catch (error) {
    if (!(error instanceof HeadgateError) || error.code === 'out_of_memory') throw error;
  }
  return undefined;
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
