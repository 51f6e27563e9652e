import type { Steps } from '../../base/steps.ts';
import type { Span } from './excerpt.ts';
import { endOfLine, endOfQuoted, type Outline, type Piece } from './outline.ts';

const NAME = String.raw`[\w-]+|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'`;
/** The brackets of a header, if it is one, and the first two names of its key. */
const STATEMENT = new RegExp(String.raw`[ \t]*(\[{0,2})[ \t]*(${NAME})?(?:[ \t]*\.[ \t]*(${NAME}))?`, 'y');
const BLANK = /[ \t]*(?:#|\n|$)/y;
const LIKE_A_STATEMENT = /\[+(?:flags|segments)\b|[\w."'-]+ *=/y;

/** A section has one. Each more is a mistake, and is parsed again with every definition. */
const MAX_HEADINGS = 4;

function matches(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', e: '\x1b' };

/** One spelling for each name, so that `a` and `"a"` are found to be the same definition. */
function unquoted(name: string): string {
  if (name[0] !== '"') return name[0] === "'" ? name.slice(1, -1) : name;
  return name
    .slice(1, -1)
    .replace(
      /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|(.))/g,
      (all, letter?: string) =>
        letter === undefined
          ? String.fromCodePoint(Number.parseInt(all.slice(2), 16))
          : (ESCAPES[letter] ?? letter),
    );
}

/** The start of the line after a statement; undefined if something in it is never closed. */
function endOfStatement(text: string, start: number, byLines: boolean): number | undefined {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const char = text[at] as string;
    if (char === '\n' && (depth <= 0 || (byLines && matches(LIKE_A_STATEMENT, text, at + 1)))) return at + 1;
    if (char === '[' || char === '{') depth++;
    else if (char === ']' || char === '}') depth--;
    else if (char === '#') at = endOfLine(text, at) - 1;
    else if (char === '"' || char === "'") {
      const isLong = text.startsWith(char.repeat(3), at);
      let end = endOfQuoted(text, at, isLong ? char.repeat(3) : char, !isLong);
      if (end === -1 && !byLines) return undefined;
      // A long string may end in quotes of its own.
      while (isLong && text[end] === char) end++;
      at = (end === -1 ? endOfLine(text, at) : end) - 1;
    }
  }
  return depth > 0 && !byLines ? undefined : text.length;
}

/** A definition's statements need not stand together, so a piece has a span for each table or run of pairs. */
function* outlineStatements(text: string, byLines: boolean): Steps<Outline | undefined> {
  const pieces = new Map<string, Piece & { readonly spans: Span[] }>();
  const headings = new Map<string, Span[]>();
  let table: string[] = [];
  /** The spans of the definition that the last statement belonged to. */
  let open: Span[] | undefined;
  const extend = (spans: Span[], end: number): void =>
    void spans.push({ start: (spans.pop() as Span).start, end });

  for (let start = 0, end: number | undefined; start < text.length; start = end) {
    if (matches(BLANK, text, start)) {
      end = Math.min(endOfLine(text, start) + 1, text.length);
      if (open) extend(open, end);
      continue;
    }
    end = endOfStatement(text, start, byLines);
    if (end === undefined) return undefined;
    STATEMENT.lastIndex = start;
    const [, brackets, ...written] = STATEMENT.exec(text) ?? [];
    const names = written.flatMap((name) => (name === undefined ? [] : [unquoted(name)]));
    if (brackets) table = names;
    const [section = '', key] = brackets ? names : [...table, ...names];
    const context = headings.get(section) ?? [];
    headings.set(section, context);
    if (/^[a-z][\w-]*$/.test(section) && key !== undefined) {
      const id = `${section}.${key}`;
      const piece = pieces.get(id) ?? { section, spans: [], context };
      pieces.set(id, piece);
      if (piece.spans === open && !brackets) extend(open, end);
      else piece.spans.push({ start, end });
      open = piece.spans;
    } else {
      if (names.length > 0 && context.push({ start, end }) > MAX_HEADINGS) return { pieces: [] };
      open = undefined;
    }
    yield;
  }
  return { pieces: [...pieces.values()], isUnbalanced: byLines };
}

export function* outlineToml(text: string): Steps<Outline> {
  return (yield* outlineStatements(text, false)) ?? ((yield* outlineStatements(text, true)) as Outline);
}
