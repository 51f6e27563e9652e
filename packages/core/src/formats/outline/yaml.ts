import type { Steps } from '../../base/steps.ts';
import { withAnchors } from './anchors.ts';
import { membersOf, outlineBrackets, Tokens } from './brackets.ts';
import type { Span } from './excerpt.ts';
import { endOfLine, type Outline, type Piece } from './outline.ts';

/** A line that is neither blank nor a comment. */
interface Line {
  readonly start: number;
  readonly indent: number;
}

const HEADING = /(["']?)([a-z][\w-]{0,63})\1 *:(?:[ \t]*(?:[ \t]#[^\n]*)?\n|[ \t]+(\{))/y;
/** The start of `key: value`, with no anchor, tag or merge. */
const KEY =
  /(?:"(?:[^"\\\n]|\\.){0,1024}" *|'(?:[^'\n]|''){0,1024}' *|(?!<< *:|[-?:]\s)[^\s#{}[\],|>&!*%@`'"][^\n]{0,1024}?):(?=\s|$)/y;
/** What may stand under a key with no more indent than it: its list, the end of its brackets, or its value after `?`. */
const CONTINUATION = /[-:](?=\s|$)|[\]}\t]/y;
/** What a key has for a value on its own line. */
const VALUE = /[ \t]*(?:#[^\n]*)?([^\n]*)/y;
const CLOSING = /[\]}\t]/y;
const MARKER = /(?:---|\.\.\.)(?=\s|$)/y;
const OPENING = /---[ \t]*(?:[ \t]#[^\n]*)?\n/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function lineFrom(text: string, from: number): Line | undefined {
  for (let start = from; start < text.length; start = endOfLine(text, start) + 1) {
    let at = start;
    while (text[at] === ' ') at++;
    const indent = at - start;
    while (text[at] === ' ' || text[at] === '\t') at++;
    if (at < text.length && text[at] !== '\n' && text[at] !== '#') return { start, indent };
  }
  return undefined;
}

const lineAfter = (text: string, at: number): Line | undefined => lineFrom(text, endOfLine(text, at) + 1);

/** The indent of the definitions. It is the first one's, unless that has slipped and more lines have less. */
function usualIndent(lines: readonly Line[], rootIndent: number): number {
  const counts = new Map<number, number>();
  for (const { indent } of lines) if (indent > rootIndent) counts.set(indent, (counts.get(indent) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

const isKey = (text: string, { start, indent }: Line): boolean => matchAt(KEY, text, start + indent) !== null;

/** Whether a line at the margin can be YAML. A merge conflict's marker cannot. */
const isAtRoot = (text: string, line: Line): boolean =>
  isKey(text, line) || /[-:.?&!"'{[]/.test(text[line.start + line.indent] as string);

/** Whether a value that begins like this may go on over the next lines. */
const goesOn = (value: string): boolean =>
  /^[|>&!]/.test(value) || (/^[{["']/.test(value) && !/[}\]"']( +#.*| *)$/.test(value));

/** The indent of the next key that must be a sibling of the one on this line, if that has slipped to the left of it. */
function indentOfSibling(text: string, line: Line): number | undefined {
  const value = (matchAt(KEY, text, line.start + line.indent) && matchAt(VALUE, text, KEY.lastIndex))?.[1];
  const child = lineAfter(text, line.start);
  if (value === undefined || !child || child.indent <= line.indent || goesOn(value)) return undefined;
  if (value !== '') return isKey(text, child) ? child.indent : undefined;
  let next: Line | undefined = child;
  while (next && next.indent >= child.indent) next = lineAfter(text, next.start);
  return next && next.indent > line.indent && isKey(text, child) && isKey(text, next)
    ? next.indent
    : undefined;
}

/** Cuts a section in block style, and gives the line that follows it. */
function* blockMembers(
  text: string,
  section: string,
  heading: Span,
  rootIndent: number,
  pieces: Piece[],
): Steps<Line | undefined> {
  let first = lineFrom(text, heading.end);
  while (first && first.indent <= rootIndent && !isAtRoot(text, first)) first = lineAfter(text, first.start);
  if (!first || first.indent <= rootIndent || !isKey(text, first)) return first;
  const deepest = indentOfSibling(text, first) ?? first.indent;
  const lines: Line[] = [];
  let line: Line | undefined = first;
  for (; line; line = lineAfter(text, line.start)) {
    if (line.indent > deepest) continue;
    if (line.indent <= rootIndent && isAtRoot(text, line) && indentOfSibling(text, line) !== deepest) break;
    if (matchAt(line.indent === deepest ? CONTINUATION : CLOSING, text, line.start + line.indent)) continue;
    // Any other line at the margin is a mistake, and the section goes on after it.
    lines.push(line);
    yield;
  }
  const usual = usualIndent(lines, rootIndent);
  const starts = lines.filter((each) => each.indent <= usual || each === first);
  const context = [heading];
  for (const [index, each] of starts.entries()) {
    const end = (starts[index + 1] ?? line)?.start ?? text.length;
    pieces.push({
      section,
      spans: [{ start: each.start, end }],
      context,
      isOdd: each.indent !== usual || !isKey(text, each),
    });
    yield;
  }
  return line;
}

export function* outlineYaml(text: string): Steps<Outline> {
  let line = lineFrom(text, 0);
  // A directive such as `%YAML 1.1` bears on every definition.
  if (line === undefined || text[line.start] === '%') return { pieces: [] };
  if (matchAt(OPENING, text, line.start)) line = lineAfter(text, line.start);
  if (line && text[line.start + line.indent] === '{')
    return yield* withAnchors(text, yield* outlineBrackets(text, true, line.start));
  if (!line || !isKey(text, line)) return { pieces: [] };

  const rootIndent = line.indent;
  const pieces: Piece[] = [];
  let isGuess = false;
  while (line && !matchAt(MARKER, text, line.start)) {
    const [, , section, brace] =
      (line.indent === rootIndent && matchAt(HEADING, text, line.start + rootIndent)) || [];
    const heading: Span = { start: line.start, end: HEADING.lastIndex };
    if (section === undefined) line = lineAfter(text, line.start);
    else if (brace === undefined) line = yield* blockMembers(text, section, heading, rootIndent, pieces);
    else {
      const tokens = new Tokens(text, true, heading.end);
      yield* membersOf(tokens, { section, context: [heading], tail: '}' }, pieces);
      line = lineAfter(text, tokens.start);
      isGuess ||= pieces.at(-1)?.section === section;
    }
    yield;
  }
  return yield* withAnchors(text, { pieces, isGuess });
}
