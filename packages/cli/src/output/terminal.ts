import pc from 'picocolors';

interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** What a command runs in. `process` fits. */
export interface Terminal {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly stdin: NodeJS.ReadableStream & { readonly isTTY?: boolean };
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The folder from which relative paths are counted. */
  cwd(): string;
}

export type Style = ReturnType<typeof pc.createColors>;

export function styleFor({ isTTY }: Output, env: Terminal['env']): Style {
  return pc.createColors(isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb');
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to find
const COLOUR = /\x1b\[(?:[0-2]|22|3\d|90)m/g;

/** Text from users' files can hold control characters. All but our colours, where those are on, are shown as escapes. */
export function printable(text: string, style: Style): string {
  const pattern = new RegExp(`(${COLOUR.source})|[^\\P{Cc}\\n\\t]`, 'gu');
  return text.replace(pattern, (match, colour) =>
    colour && style.isColorSupported
      ? match
      : `\\x${match.charCodeAt(0).toString(16).padStart(2, '0')}${match.slice(1)}`,
  );
}

/** Aligned columns under a heading. Cells may be coloured. */
export function table(header: readonly string[], rows: readonly (readonly string[])[], style: Style): string {
  const all = [
    header.map((title) => style.dim(title.toUpperCase())),
    ...rows.map((row) => row.map((cell) => cell.replace(/\s*\n\s*/g, ' '))),
  ];
  const widthOf = (cell = ''): number => cell.replace(COLOUR, '').length;
  const widths = header.map((_, column) =>
    all.reduce((most, row) => Math.max(most, widthOf(row[column])), 0),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell));
  return all.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** `1 flag`, `2 flags` */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
