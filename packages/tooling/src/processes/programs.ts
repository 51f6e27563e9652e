import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The path of a program that some tests need. Without it they skip, with a notice, unless
 * `HEADGATE_NO_SKIP` is set, as it is in CI.
 */
export function findProgram(...names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  if (process.env.HEADGATE_NO_SKIP)
    throw new Error(`${names.join(' or ')} is not on PATH, and HEADGATE_NO_SKIP is set`);
  process.stderr.write(`Skipping what needs ${names.join(' or ')}: it is not on PATH.\n`);
  return undefined;
}
