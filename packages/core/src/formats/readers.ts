import { lateImport } from '../base/late.ts';
import { TextError, type TreeNode } from './tree.ts';

/** @internal */
export type Format = 'json' | 'yaml' | 'toml';

/** Undefined for a text that holds nothing. Throws a `TextError`, or whatever `reserve` does. */
export type Reader = (text: string, reserve: (bytes: number) => void) => TreeNode | undefined;

// Each parser loads when a text first needs it.
const PARSERS: Record<Format, () => Promise<(text: string) => TreeNode | undefined>> = {
  json: lateImport(async () => (await import('./json-reader.ts')).readJson),
  yaml: lateImport(async () => (await import('./yaml-reader.ts')).readYaml),
  toml: lateImport(async () => (await import('./toml-reader.ts')).readToml),
};

/** The heap that each parser was measured to need: for each key or value, and for each character of long text. */
const BYTES: Record<Format, readonly [perValue: number, perCharacter: number]> = {
  json: [200, 3],
  yaml: [1000, 32],
  toml: [1300, 16],
};

function bytesToParse(text: string, format: Format): number {
  const [perValue, perCharacter] = BYTES[format];
  const separators = /[,:=\n[{]\s*/g;
  let values = 0;
  while (separators.test(text)) values++;
  return Math.max(values * perValue, text.length * perCharacter);
}

const PROBE_LENGTHS = [4096, 8192];
const PROBE_MARGIN = 2048;
const LONG_TEXT = 65_536;

/**
 * The YAML parser reads to the end before it reports anything. A long text is refused at once for an error near its
 * start, which is told from the effect of cutting it short by being the same wherever the cut is.
 */
function throwEarlyError(text: string, parse: (text: string) => unknown): void {
  const [first, second] = PROBE_LENGTHS.map((length) => {
    const start = text.slice(0, text.lastIndexOf('\n', length) + 1);
    try {
      return void parse(start);
    } catch (error) {
      return error instanceof TextError && error.offset < start.trimEnd().length - PROBE_MARGIN
        ? error
        : undefined;
    }
  });
  if (first && first.offset === second?.offset && first.message === second.message) throw first;
}

export async function readerOf(format: Format): Promise<Reader> {
  const parse = await PARSERS[format]();
  return (text, reserve) => {
    if (format === 'yaml' && text.length > LONG_TEXT) throwEarlyError(text, parse);
    reserve(bytesToParse(text, format));
    return parse(text);
  };
}
