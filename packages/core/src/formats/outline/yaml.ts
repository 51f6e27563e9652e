import type { Steps } from '../../base/steps.ts';
import { isSection, type Section } from '../sections.ts';
import { withAnchors } from './anchors.ts';
import { membersOf, outlineBrackets, Tokens } from './brackets.ts';
import type { Span } from './excerpt.ts';
import { endOfLine, type Outline, type Piece } from './outline.ts';

/** A line that is neither blank nor a comment. */
interface Line {
  readonly start: number;
  readonly indent: number;
}

const HEADING = /(["']?)(flags|segments)\1 *:(?:[ \t]*(?:[ \t]#[^\n]*)?\n|[ \t]+(\{))/y;
/** The start of `key: value`, with no anchor, tag or merge. */
const KEY =
  /(?:"(?:[^"\\\n]|\\.){0,1024}" *|'(?:[^'\n]|''){0,1024}' *|(?!<< *:|[-?:]\s)[^\s#{}[\],|>&!*%@`'"][^\n]{0,1024}?):(?=\s|$)/y;
/** What may stand under a key with no more indent than it: its list, the end of its brackets, or its value after `?`. */
const CONTINUATION = /[-:](?=\s|$)|[\]}\t]/y;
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

/** Cuts a section in block style, and gives the line that follows it. */
function* blockMembers(
  text: string,
  section: Section,
  heading: Span,
  rootIndent: number,
  pieces: Piece[],
): Steps<Line | undefined> {
  const first = lineFrom(text, heading.end);
  if (!first || first.indent <= rootIndent || !matchAt(KEY, text, first.start + first.indent)) return first;
  const lines: Line[] = [];
  let line: Line | undefined = first;
  for (; line; line = lineAfter(text, line.start)) {
    const at = line.start + line.indent;
    const isAtMargin = line.indent <= rootIndent;
    if (isAtMargin && (matchAt(KEY, text, at) || /[-:.?&!"']/.test(text[at] as string))) break;
    if (
      line.indent > first.indent ||
      matchAt(line.indent === first.indent ? CONTINUATION : CLOSING, text, at)
    )
      continue;
    // Any other line at the margin is a mistake, such as a merge conflict's marker, and the section goes on after it.
    lines.push(line);
    yield;
  }
  const usual = usualIndent(lines, rootIndent);
  const starts = lines.filter((each) => each.indent <= usual || each === first);
  const context = [heading];
  for (const [index, { start, indent }] of starts.entries()) {
    const end = (starts[index + 1] ?? line)?.start ?? text.length;
    pieces.push({
      section,
      spans: [{ start, end }],
      context,
      isOdd: indent !== usual || !matchAt(KEY, text, start + indent),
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
  if (!line || !matchAt(KEY, text, line.start + line.indent)) return { pieces: [] };

  const rootIndent = line.indent;
  const pieces: Piece[] = [];
  let isGuess = false;
  while (line && !matchAt(MARKER, text, line.start)) {
    const [, , section, brace] =
      (line.indent === rootIndent && matchAt(HEADING, text, line.start + rootIndent)) || [];
    const heading: Span = { start: line.start, end: HEADING.lastIndex };
    if (!isSection(section)) line = lineAfter(text, line.start);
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
