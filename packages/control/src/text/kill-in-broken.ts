import {
  type DocumentReader,
  excerptOf,
  frameOf,
  type Reading,
  sameJson,
  saysOff,
  withKillsLike,
} from '@headgate/core/internal';
import { applyChanges, type LoggedChange, valueAt } from '../store/log-entry.ts';
import { MAX_ROUNDS } from './edit-text.ts';
import { Excerpts, splicesIn } from './excerpts.ts';
import { applySplices, insertion, type Splice } from './splices.ts';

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
 * Pulls the switch in every copy of the flag, as a merge conflict has two, and either may be the one that is kept.
 * Undefined if some copy is cut short by the error, or the edit does not come out as it should.
 */
async function killInPlace(
  reader: DocumentReader,
  original: Reading,
  change: LoggedChange,
): Promise<string | undefined> {
  const others = ({ data }: Reading): object => applyChanges(data as object, [{ path: change.path }]);
  let reading = original;
  for (let round = 0; round < MAX_ROUNDS && sameJson(others(reading), others(original)); round++) {
    const copies = new Excerpts(reading, [change]).copiesOf(change);
    const isWhole = ({ definition: { piece, parsed } }: (typeof copies)[number]): boolean =>
      parsed.value !== null && reading.outline.pieces.includes(piece);
    if (copies.length === 0 || !copies.every(isWhole)) break;
    const splices: Splice[] = [];
    for (const { definition, excerpt } of copies) {
      const after = withKillsLike(change.after, definition.parsed.value);
      if (after !== definition.parsed.value)
        splices.push(...(await splicesIn(excerpt, reading, [{ path: change.path, after }])));
    }
    if (splices.length === 0) return reading === original ? undefined : reading.text;
    reading = await reader.read(applySplices(reading.text, splices), reading.format);
  }
  return undefined;
}

/**
 * Pulls a kill switch beside a syntax error. The error is never touched: mending it by guesswork could bring half a
 * document into force. So a flag whose own text cannot be read gets a second definition.
 */
export async function killInBroken(
  reader: DocumentReader,
  reading: Reading,
  change: LoggedChange,
  note: (message: string) => void,
): Promise<string> {
  const edited = await killInPlace(reader, reading, change).catch(() => undefined);
  if (edited !== undefined) return edited;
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
  const unread = excerptOf(
    text,
    frameOf(text, {
      pieces: definitions.map(({ piece }) => piece).filter(({ section }) => section === 'flags'),
    }),
  ).text;
  return new RegExp(`(?<![\\w-])${key.replace(/\W/g, '\\$&')}(?![\\w-])`).test(unread);
}
