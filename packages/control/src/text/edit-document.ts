// Edits a document definition by definition. The format's editor sees only an excerpt: what changes, and its surroundings.
import { HeadgateError } from '@headgate/core';
import {
  type DocumentReader,
  type Excerpt,
  excerptFor,
  excerptOf,
  frameOf,
  joined,
  type Piece,
  parseText,
  pause,
  type Reading,
  sameJson,
  saysOff,
} from '@headgate/core/internal';
import { applyChanges, type LoggedChange, valueAt } from '../store/log-entry.ts';
import { editText, MAX_ROUNDS, splicesFor } from './edit-text.ts';
import { applySplices, insertion, type Splice } from './splices.ts';

/** Each batch of changes costs a pass over the text, so a large write has larger batches, not more. */
const MAX_BATCHES = 100;
const MIN_BATCH = 8;
/** A text this short, with no definitions to cut it by, may have them after its first batch. */
const SMALL_TEXT = 4096;

/** The places, among the definitions, of those that these changes are to. */
function placesOf({ definitions }: Reading, changes: readonly LoggedChange[]): number[] {
  const paths = new Set(changes.map(({ path }) => path.join('/')));
  return [...definitions.keys()].filter((at) => {
    const { piece, parsed } = definitions[at] as Reading['definitions'][number];
    return paths.has(`${piece.section}/${parsed.key}`);
  });
}

/** These pieces, and those that use their YAML anchors. */
function withUsers({ definitions }: Reading, pieces: readonly Piece[]): Piece[] {
  const spans = joined(pieces.flatMap((piece) => piece.spans));
  const uses = ({ context }: Piece): boolean =>
    context.some(({ start, end }) => spans.some((span) => start < span.end && end > span.start));
  return [...pieces, ...definitions.map(({ piece }) => piece).filter(uses)];
}

/** The frame, the definitions that change, their neighbours, and those that anything new would follow. */
function excerptAround(reading: Reading, changes: readonly LoggedChange[]): Excerpt {
  const { text, outline, format, data } = reading;
  const { pieces } = outline;
  const places = placesOf(reading, changes);
  const chosen: (Piece | undefined)[] = [
    ...withUsers(
      reading,
      places.map((at) => pieces[at] as Piece),
    ),
    ...places.flatMap((at) => [pieces[at - 1], pieces[at + 1]]),
  ];
  // TOML adds to a table after the last of its statements, and new tables at the end.
  if (
    format === 'toml' ||
    changes.some(({ path }) => path.length === 1 || valueAt(data, path) === undefined)
  ) {
    const endOf = ({ spans }: Piece): number => spans.at(-1)?.end ?? 0;
    chosen.push(pieces.reduce((last, piece) => (endOf(piece) > endOf(last) ? piece : last)));
    for (const name of new Set(changes.map(({ path }) => path[0])))
      chosen.push(
        pieces.find(({ section }) => section === name),
        pieces.findLast(({ section }) => section === name),
      );
  }
  return excerptOf(text, [
    ...frameOf(text, outline),
    ...chosen.flatMap((piece) => (piece ? [...piece.context, ...piece.spans] : [])),
  ]);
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
  const inPlace = async (current: Reading): Promise<Splice[]> => {
    const own = placesOf(current, [change]).map((at) => current.definitions[at]?.piece as Piece);
    return splicesIn(excerptFor(current.text, ...withUsers(current, own)), current, [change]);
  };
  const edited =
    placesOf(reading, [change]).length > 0 ? await changed(reader, reading, [change], inPlace) : undefined;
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

  // Removals come last, so that no section is emptied on the way.
  const ordered = changes.toSorted((a, b) => Number(a.after === undefined) - Number(b.after === undefined));
  const size = Math.max(MIN_BATCH, Math.ceil(ordered.length / MAX_BATCHES));
  let reading = original;
  for (let start = 0; start < ordered.length; start += size) {
    const batch = ordered.slice(start, start + size);
    const { text, format, data, outline } = reading;
    const next =
      outline.pieces.length > 0 &&
      (await changed(reader, reading, batch, (current) =>
        splicesIn(excerptAround(current, batch), current, batch),
      ));
    if (next) reading = next;
    else if (outline.pieces.length === 0 && text.length < SMALL_TEXT && start + size < ordered.length)
      reading = await reader.read(
        await editText(text, format, data, applyChanges(data as object, batch)),
        format,
      );
    else return editText(text, format, data, applyChanges(data as object, ordered.slice(start)));
  }
  return reading.text;
}
