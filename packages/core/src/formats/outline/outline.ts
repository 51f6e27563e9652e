// An outline says where each definition stands in a document's text, without parsing it. It never decides what the
// text means: every part of it still goes through the format's own parser.
import { joined, type Span } from './excerpt.ts';

/** The text of one flag or segment. */
export interface Piece {
  /** `flags` or `segments`, or a misspelling of them, which must not make a large text slow to refuse. */
  readonly section: string;
  readonly spans: readonly Span[];
  /** What else its parser needs: its section's heading, and in YAML the anchors that it uses. */
  readonly context: readonly Span[];
  /** Closes the brackets that `context` opens. */
  readonly tail?: string;
  /** It may be valid alone, but not beside its neighbours. */
  readonly isOdd?: boolean;
}

export interface Outline {
  /** In the order in which they begin. The rest of the text is the frame. */
  readonly pieces: readonly Piece[];
  /** A piece that cannot be parsed may have been cut in the wrong place. */
  readonly isGuess?: boolean;
  /** The text cannot be valid, and was cut by its indentation. */
  readonly isUnbalanced?: boolean;
}

export function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end === -1 ? text.length : end;
}

/** Where the text that is quoted from `start` on ends, or -1. Only a double quote has escapes. */
export function endOfQuoted(text: string, start: number, quote: string, isOneLine: boolean): number {
  for (let at = start + quote.length; at < text.length; at++) {
    const char = text[at];
    if (char === '\n' && isOneLine) break;
    if (char === '\\' && quote[0] === '"' && !(isOneLine && text[at + 1] === '\n')) at++;
    else if (char === quote[0] && text.startsWith(quote, at)) return at + quote.length;
  }
  return -1;
}

/** What is left of the text without its definitions. */
export function frameOf(text: string, { pieces }: Outline): Span[] {
  const frame: Span[] = [];
  let start = 0;
  const taken: Span[] = [];
  for (const { spans } of pieces) for (const span of spans) taken.push(span);
  for (const span of joined(taken)) {
    frame.push({ start, end: span.start });
    start = span.end;
  }
  return [...frame, { start, end: text.length }];
}
