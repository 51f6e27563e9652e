import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../packaging/sandbox.ts';

export interface Sample {
  readonly language: string;
  readonly code: string;
  /** Where its opening fence stands. */
  readonly line: number;
}

/** The fenced blocks of a Markdown file, named from the repository's root. */
export function samplesOf(page: string): Sample[] {
  const text = readFileSync(join(REPOSITORY, page), 'utf8');
  return Array.from(
    text.matchAll(/^```(\w+)\n(.*?)^```$/gms),
    ({ 1: language = '', 2: code = '', index }) => ({
      language,
      code,
      line: text.slice(0, index).split('\n').length,
    }),
  );
}
