// Outlines JSON, and YAML's flow style.
import type { Steps } from '../../base/steps.ts';
import type { Span } from './excerpt.ts';
import { endOfLine, endOfQuoted, type Outline, type Piece } from './outline.ts';

function endOfComment(text: string, start: number): number {
  const end = text.indexOf('*/', start + 2);
  return end === -1 ? text.length : end + 2;
}

/** Steps over a text's strings, brackets and other characters, leaving out space and comments. */
export class Tokens {
  start = 0;
  end: number;
  /** The token's first character, and that of the one before. */
  char = '';
  previous = '';
  previousEnd = 0;
  /** Its column, if it begins a line. */
  indent: number | undefined;
  hasOpenString = false;
  readonly text: string;
  readonly isYaml: boolean;

  constructor(text: string, isYaml: boolean, from = 0) {
    this.text = text;
    this.isYaml = isYaml;
    this.end = from;
  }

  next(): boolean {
    const { text } = this;
    let lineStart: number | undefined;
    let at = this.end;
    while (at < text.length) {
      const char = text[at];
      if (char === '\n') lineStart = ++at;
      else if (char === ' ' || char === '\t') at++;
      else if (this.isYaml ? char === '#' && at > this.end : text.startsWith('//', at))
        at = endOfLine(text, at);
      else if (!this.isYaml && text.startsWith('/*', at)) at = endOfComment(text, at);
      else break;
    }
    this.previous = this.char;
    this.previousEnd = this.end;
    this.start = at;
    this.char = text[at] ?? '';
    this.indent = lineStart === undefined ? undefined : at - lineStart;
    this.end = this.#endOfToken();
    return at < text.length;
  }

  #endOfToken(): number {
    const { text, start, char, isYaml } = this;
    const isQuote = isYaml ? (char === '"' || char === "'") && `[{,:'`.includes(this.previous) : char === '"';
    if (!isQuote) return Math.min(start + 1, text.length);
    const end = endOfQuoted(text, start, char, !isYaml);
    this.hasOpenString ||= end === -1;
    return end === -1 ? endOfLine(text, start) : end;
  }
}

const nesting = (char: string): number =>
  char === '{' || char === '[' ? 1 : char === '}' || char === ']' ? -1 : 0;

/**
 * Cuts a section at its commas, from its opening brace to the token that ends it. With `byLines`, indentation
 * counts for more than brackets, so that one that is missing spoils no other definition.
 */
export function* membersOf(
  tokens: Tokens,
  model: Pick<Piece, 'section' | 'context' | 'tail'>,
  pieces: Piece[],
  byLines = false,
): Steps<void> {
  let start = tokens.end;
  let isEmpty = true;
  let depth = 0;
  let indent: number | undefined;
  const cut = (end: number, isOdd: boolean): void => {
    const { section, context, tail } = model;
    if (!isEmpty) pieces.push({ section, spans: [{ start, end }], context, tail, isOdd });
    [start, isEmpty, depth] = [end, true, 0];
  };
  for (let isFirst = true; tokens.next(); isFirst = false) {
    const { char, previous } = tokens;
    if (isFirst && byLines) indent = tokens.indent;
    const isOutside =
      indent === undefined ? depth === 0 && nesting(char) < 0 : (tokens.indent ?? indent) < indent;
    if (isOutside) return cut(tokens.start, false);
    const lacksComma = !tokens.isYaml && depth === 0 && previous !== ':';
    if (char === '"' && (lacksComma || (indent !== undefined && tokens.indent === indent)) && !isEmpty)
      cut(tokens.previousEnd, true);
    isEmpty = false;
    depth += nesting(char);
    if (char !== ',' || depth !== 0) continue;
    cut(tokens.end, false);
    yield;
  }
  cut(tokens.text.length, false);
}

const SECTION_KEY = /["']?([a-z][\w-]{0,63})["']?\s*:\s*\{/y;

function* outlineRoot(text: string, isYaml: boolean, from: number, byLines: boolean): Steps<Outline> {
  const tokens = new Tokens(text, isYaml, from);
  const pieces: Piece[] = [];
  tokens.next();
  if (tokens.char !== '{') return { pieces };
  const root: Span = { start: tokens.start, end: tokens.end };
  let depth = 1;
  for (let count = 1; tokens.next(); count++) {
    SECTION_KEY.lastIndex = tokens.start;
    const mayBeKey = depth === 1 && (byLines || tokens.previous === ',' || tokens.previous === '{');
    const section = mayBeKey ? SECTION_KEY.exec(text)?.[1] : undefined;
    if (section !== undefined) {
      const heading = { start: tokens.previousEnd, end: SECTION_KEY.lastIndex };
      [tokens.end, tokens.char] = [heading.end, '{'];
      yield* membersOf(tokens, { section, context: [root, heading], tail: '}}' }, pieces, byLines);
      if (tokens.char === '') depth++;
      // Where the section's own brace is missing, this token belongs to what follows.
      else if (nesting(tokens.char) >= 0) tokens.end = tokens.start;
    } else depth += nesting(tokens.char);
    if (count % 1000 === 0) yield;
  }
  return { pieces, isGuess: isYaml, isUnbalanced: depth !== 0 || tokens.hasOpenString };
}

export function* outlineBrackets(text: string, isYaml: boolean, from = 0): Steps<Outline> {
  const outline = yield* outlineRoot(text, isYaml, from, false);
  if (!outline.isUnbalanced) return outline;
  return { ...(yield* outlineRoot(text, isYaml, from, true)), isUnbalanced: true };
}
