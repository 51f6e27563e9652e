import { HeadgateError, type Path, unreadable } from '../base/errors.ts';
import { getOwn, isRecord, type JsonValue } from '../base/json.ts';
import type { Steps } from '../base/steps.ts';
import { locator } from './locator.ts';
import type { Origin } from './origin.ts';
import { outlineBrackets } from './outline/brackets.ts';
import { excerptOf } from './outline/excerpt.ts';
import { frameOf, type Outline, type Piece } from './outline/outline.ts';
import { outlineToml } from './outline/toml.ts';
import { outlineYaml } from './outline/yaml.ts';
import { type Parsed, parseWith } from './parse.ts';
import { excerptFor, isParsed, type ParsedPiece, type PieceParser, placeFinder } from './piece-parser.ts';
import type { Format, Reader } from './readers.ts';
import { withSalvage } from './salvage.ts';
import { offsetOf, TextError, type TreeNode } from './tree.ts';
import { addKey, type Flaw, maxValuesIn, tooManyValues, toValue, writtenTwice } from './values.ts';

/** A flag or segment that could be read, and where it stands. */
export interface Definition {
  readonly piece: Piece;
  readonly parsed: ParsedPiece;
}

/** A document's text, with what it holds. */
export interface Reading extends Parsed {
  readonly text: string;
  readonly format: Format;
  /** It has no pieces if the text had to be parsed whole. */
  readonly outline: Outline;
  readonly definitions: readonly Definition[];
  /** Why the text cannot be used. `data` then holds only the definitions that can be read all the same. */
  readonly fault?: HeadgateError | undefined;
}

const OUTLINERS: Record<Format, (text: string) => Steps<Outline>> = {
  json: (text) => outlineBrackets(text, false),
  yaml: outlineYaml,
  toml: outlineToml,
};

const EMPTY_MAP: TreeNode = { kind: 'map', offset: 0, entries: [] };

interface Frame {
  readonly data: object;
  find(path: Path): number;
}

interface Job {
  readonly text: string;
  readonly file: string;
  readonly read: Reader;
  readonly reserve: (bytes: number) => void;
  readonly parser: PieceParser;
}

/** The definitions that can be read, and the place of the first piece that casts doubt on the whole. */
function* definitionsOf(
  { text, parser }: Job,
  { pieces }: Outline,
): Steps<{ definitions: Definition[]; doubtful: number }> {
  const definitions: Definition[] = [];
  let doubtful = -1;
  let values = 0;
  for (const [index, whole] of pieces.entries()) {
    const attempt = parser.parse(whole);
    if (attempt instanceof TextError && attempt.code !== 'syntax')
      throw new TextError(attempt.message, excerptFor(text, whole).place(attempt.offset), attempt.code);
    if (doubtful === -1 && (whole.isOdd || !isParsed(attempt))) doubtful = index;
    // A mistake in one of a TOML definition's tables leaves the others readable.
    const parts =
      isParsed(attempt) || whole.spans.length === 1
        ? [whole]
        : whole.spans.map((span) => ({ ...whole, spans: [span] }));
    for (const piece of parts) {
      const parsed = piece === whole ? attempt : parser.parse(piece);
      if (!isParsed(parsed)) continue;
      definitions.push({ piece, parsed });
      values += parsed.count;
      if (values > maxValuesIn(text)) throw tooManyValues(piece.spans[0]?.start ?? 0);
    }
    yield;
  }
  return { definitions, doubtful };
}

function* sectionsOf(
  text: string,
  definitions: readonly Definition[],
  flaws: Flaw[],
): Steps<Record<string, object>> {
  const sections: Record<string, Record<string, JsonValue>> = Object.create(null);
  for (const { piece, parsed } of definitions) {
    const section = sections[piece.section] ?? {};
    sections[piece.section] = section;
    const isCopy = addKey(section, parsed.key, parsed.value) !== undefined;
    const own = isCopy
      ? [...parsed.flaws, writtenTwice([piece.section, parsed.key], parsed.offset)]
      : parsed.flaws;
    const excerpt = own.length > 0 ? excerptFor(text, piece) : undefined;
    for (const flaw of own) flaws.push({ ...flaw, offset: excerpt?.place(flaw.offset) ?? 0 });
    yield;
  }
  for (const section of Object.values(sections)) Object.freeze(section);
  return sections;
}

/** The rest of the document. Undefined if it too holds something under a section that was cut into pieces. */
function frameIn(
  { text, read, reserve, parser }: Job,
  outline: Outline,
  sections: object,
  flaws: Flaw[],
): Frame | TextError | undefined {
  const excerpt = excerptOf(text, frameOf(text, outline));
  const frame = parser.caught(() => {
    const tree = read(excerpt.text, reserve) ?? EMPTY_MAP;
    return { tree, ...toValue(tree, [], maxValuesIn(text), reserve) };
  });
  if (frame instanceof TextError)
    return new TextError(frame.message, excerpt.place(frame.offset), frame.code);
  const { tree, value } = frame;
  const isVacant = (name: string): boolean => {
    const held = getOwn(value, name) ?? {};
    return isRecord(held) && Object.keys(held).length === 0;
  };
  if (
    !isRecord(value) ||
    frame.flaws.some(({ path }) => path.length === 1) ||
    !Object.keys(sections).every(isVacant)
  )
    return undefined;
  for (const flaw of frame.flaws) flaws.push({ ...flaw, offset: excerpt.place(flaw.offset) });
  return { data: value, find: (path) => excerpt.place(offsetOf(tree, path)) };
}

function finderOf(
  text: string,
  read: Reader,
  file: string,
  definitions: readonly Definition[],
  frame: Frame,
): Origin['locate'] {
  const at = locator(text, file);
  const inPiece = placeFinder(text, read);
  let byPath: Map<string, Definition> | undefined;
  return (path) => {
    byPath ??= new Map(definitions.map((each) => [`${each.piece.section}.${each.parsed.key}`, each]));
    const found = path.length > 1 ? byPath.get(`${path[0]}.${path[1]}`) : undefined;
    // In TOML, a section need not have a heading of its own.
    const isUnheaded = !found && path.length > 0 && getOwn(frame.data, path[0] as string) === undefined;
    const first = isUnheaded ? definitions.find(({ piece }) => piece.section === path[0]) : undefined;
    if (first) return at(inPiece(first.piece, first.parsed, []));
    return at(found ? inPiece(found.piece, found.parsed, path.slice(2)) : frame.find(path));
  };
}

/** Parses each definition alone, and the rest as a frame. Where that cannot give what the whole would, the whole is parsed. */
export function* readPieces(job: Job, format: Format): Steps<Reading> {
  const { text, file, read, reserve, parser } = job;
  const at = locator(text, file);
  const whole = (): Reading => ({
    ...parseWith(read, text, file, [], reserve),
    text,
    format,
    outline: { pieces: [] },
    definitions: [],
  });
  const outline = yield* OUTLINERS[format](text);
  if (outline.pieces.length === 0) return whole();

  const { definitions, doubtful } = yield* definitionsOf(job, outline);
  const flaws: Flaw[] = [];
  const sections = yield* sectionsOf(text, definitions, flaws);
  const frame = frameIn(job, outline, sections, flaws);
  yield;
  if (doubtful === -1 && !outline.isUnbalanced && frame && !(frame instanceof TextError)) {
    const problems = flaws
      .sort((a, b) => a.offset - b.offset)
      .map(({ offset, ...flaw }) => ({ ...at(offset), ...flaw }));
    const origin = { problems, locate: finderOf(text, read, file, definitions, frame) };
    return {
      data: Object.freeze({ ...frame.data, ...sections }),
      origin,
      text,
      format,
      outline,
      definitions,
    };
  }

  // A piece is parsed again between its neighbours, for the error that the whole text would give.
  const around = outline.pieces
    .slice(Math.max(0, doubtful - 1), doubtful + 2)
    .filter(({ section }) => section === outline.pieces[doubtful]?.section);
  const near = around.length > 0 ? parser.errorIn(excerptFor(text, ...around)) : frame;
  let error =
    near instanceof TextError && !outline.isGuess
      ? unreadable(near.code, near.message, at(near.offset))
      : undefined;
  try {
    if (error === undefined) return whole();
  } catch (cause) {
    if (!(cause instanceof HeadgateError)) throw cause;
    error = cause;
  }
  const data = {
    ...(frame instanceof TextError ? {} : frame?.data),
    ...sections,
    flags: sections.flags ?? {},
  };
  const origin = { problems: [], locate: () => ({ file }) };
  return {
    data,
    origin,
    text,
    format,
    outline,
    definitions,
    fault: withSalvage(error as HeadgateError, data),
  };
}
