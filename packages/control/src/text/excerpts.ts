import {
  type Excerpt,
  excerptFor,
  excerptOf,
  frameOf,
  joined,
  type Piece,
  parseText,
  pause,
  type Reading,
  type Span,
} from '@headgate/core/internal';
import { applyChanges, type LoggedChange, valueAt } from '../store/log-entry.ts';
import { splicesFor } from './edit-text.ts';
import type { Splice } from './splices.ts';

/** Finds the part of a document's text that an editor must see to make some changes. */
export class Excerpts {
  readonly #reading: Reading;
  /** By path, the places among the definitions. A key that is written twice has two. */
  readonly #places = new Map<string, number[]>();
  #frame: Span[] | undefined;
  #final: Piece | undefined;

  constructor(reading: Reading, changes: readonly LoggedChange[]) {
    this.#reading = reading;
    const keys = new Set(changes.map(({ path }) => path[1]));
    for (const [at, { piece, parsed }] of reading.definitions.entries()) {
      if (!keys.has(parsed.key)) continue;
      const path = `${piece.section}/${parsed.key}`;
      this.#places.set(path, [...(this.#places.get(path) ?? []), at]);
    }
  }

  has(change: LoggedChange): boolean {
    return this.#placesOf(change).length > 0;
  }

  /** Whether no other definition follows it in its section. */
  isLast(change: LoggedChange): boolean {
    return this.#placesOf(change).some((at) => this.#pieceAt(at + 1)?.section !== change.path[0]);
  }

  /** Whether other definitions may use its YAML anchors. */
  isShared(change: LoggedChange): boolean {
    const places = this.#placesOf(change);
    return this.#withUsers(places).length > places.length;
  }

  /** Each copy of a definition alone, for a text whose other parts may not be readable. */
  copiesOf(
    change: LoggedChange,
  ): { readonly definition: Reading['definitions'][number]; readonly excerpt: Excerpt }[] {
    const { text, definitions } = this.#reading;
    return this.#placesOf(change).map((at) => ({
      definition: definitions[at] as Reading['definitions'][number],
      excerpt: excerptFor(text, ...this.#withUsers([at])),
    }));
  }

  /** The frame, the definitions that change, their neighbours, and those that anything new would follow. */
  around(changes: readonly LoggedChange[]): Excerpt {
    const { text, outline, format, data } = this.#reading;
    const { pieces } = outline;
    const places = changes.flatMap((change) => this.#placesOf(change));
    const chosen = [
      ...this.#withUsers(places),
      ...places.flatMap((at) => [this.#pieceAt(at - 1), this.#pieceAt(at + 1)]),
    ];
    const isAdding = changes.some(({ path }) => path.length === 1 || valueAt(data, path) === undefined);
    // TOML adds its new tables at the end, also when a definition only changes.
    if (isAdding || format === 'toml') {
      const endOf = ({ spans }: Piece): number => spans.at(-1)?.end ?? 0;
      this.#final ??= pieces.reduce((last, piece) => (endOf(piece) > endOf(last) ? piece : last));
      chosen.push(this.#final);
    }
    for (const name of new Set(isAdding ? changes.map(({ path }) => path[0]) : []))
      chosen.push(
        pieces.find(({ section }) => section === name),
        pieces.findLast(({ section }) => section === name),
      );
    this.#frame ??= frameOf(text, outline);
    return excerptOf(text, [
      ...this.#frame,
      ...chosen.flatMap((piece) => (piece ? [...piece.context, ...piece.spans] : [])),
    ]);
  }

  #placesOf({ path }: LoggedChange): readonly number[] {
    return this.#places.get(path.join('/')) ?? [];
  }

  #pieceAt(at: number): Piece | undefined {
    return this.#reading.definitions[at]?.piece;
  }

  /** These definitions, and those that use their YAML anchors. */
  #withUsers(places: readonly number[]): Piece[] {
    const pieces = places.map((at) => this.#pieceAt(at) as Piece);
    const { text, format, definitions } = this.#reading;
    const anchored = joined(pieces.flatMap(({ spans }) => spans)).filter(
      ({ start, end }) => format === 'yaml' && /[\s[{,]&/.test(text.slice(start, end)),
    );
    if (anchored.length === 0) return pieces;
    const uses = ({ context }: Piece): boolean =>
      context.some(({ start, end }) => anchored.some((span) => start < span.end && end > span.start));
    return [...pieces, ...definitions.map(({ piece }) => piece).filter(uses)];
  }
}

/** The splices that make these changes in an excerpt, with their places in the whole text. */
export async function splicesIn(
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
