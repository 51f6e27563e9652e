import { HeadgateError } from '@headgate/core';
import { type Format, parseText, sameJson } from '@headgate/core/internal';
import { applySplices, type Splice } from './splices.ts';

interface Editor {
  /** Splices that bring the text nearer to `wanted`. */
  edit(text: string, current: unknown, wanted: unknown): Splice[];
  fresh(value: unknown): string;
}

const EDITORS: Record<Format, () => Promise<Editor>> = {
  json: () => import('./json.ts'),
  yaml: () => import('./yaml.ts'),
  toml: () => import('./toml.ts'),
};

/** Aliases are detached in a round of their own. */
export const MAX_ROUNDS = 4;

export async function splicesFor(
  text: string,
  format: Format,
  current: unknown,
  wanted: unknown,
): Promise<Splice[]> {
  return (await EDITORS[format]()).edit(text, current, wanted);
}

/** Changes only the characters that must change. The result is parsed again, so a mistake here can never reach a file. */
export async function editText(
  original: string,
  format: Format,
  current: unknown,
  wanted: unknown,
): Promise<string> {
  let text = original.endsWith('\n') ? original : `${original}\n`;
  let parsed = current;
  for (let round = 0; round < MAX_ROUNDS && parsed !== undefined; round++) {
    text = applySplices(text, await splicesFor(text, format, parsed, wanted));
    parsed = await parseText(text, format, '').then(
      ({ data }) => data,
      () => undefined,
    );
    if (sameJson(parsed, wanted)) return text;
  }
  throw new HeadgateError(
    'refused',
    'Nothing was written, because the file is laid out in a way that this change cannot be made to safely. Make it in an editor',
  );
}

/** The text of a new file. */
export async function freshText(value: unknown, format: Format): Promise<string> {
  return (await EDITORS[format]()).fresh(value);
}
