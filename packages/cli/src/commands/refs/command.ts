import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, didYouMean } from '@headgate/core/internal';
import { Option } from 'commander';
import { collect, wrongUse } from '../../input/arguments.ts';
import { readValidFlags } from '../../input/flags.ts';
import type { Invocation } from '../../input/invocation.ts';
import type { Diagnostic } from '../../output/diagnostics.ts';
import { count } from '../../output/terminal.ts';
import type { Command } from '../command.ts';
import { GENERATED_MARK } from '../types/command.ts';
import { mentionsIn } from './scan.ts';

interface References {
  readonly files: number;
  /** By flag: each place that names it, as `file:line`. */
  readonly references: Record<string, string[]>;
  readonly unused: readonly string[];
  readonly unknown: readonly string[];
}

const SKIPPED = ['node_modules', 'dist', 'build', 'coverage'];

function sourcesUnder(invocation: Invocation, path: string, skipped: readonly string[]): string[] {
  if (!statSync(invocation.resolve(path)).isDirectory()) return [path];
  return readdirSync(invocation.resolve(path), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && !skipped.includes(name))
    .filter(
      (entry) =>
        entry.isDirectory() || (entry.isFile() && /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/.test(entry.name)),
    )
    .map(({ name }) => name)
    .sort()
    .flatMap((name) => sourcesUnder(invocation, join(path, name), skipped));
}

function textOf(bytes: Buffer, file: string): string {
  try {
    return decodeText(bytes, file);
  } catch {
    // Node runs source that is not quite UTF-8.
    return bytes.toString();
  }
}

export const refs: Command<{ exclude?: string[] }, References> = {
  usage: 'refs <dirs...>',
  summary: 'Find flags that the code never names, and gates on flags that do not exist',
  examples: ['refs src', 'refs apps packages --exclude __tests__'],
  reportsFindings: true,
  options: () => [
    new Option('--exclude <name>', `a file or folder name to skip, besides ${SKIPPED.join(', ')}`).argParser(
      collect,
    ),
  ],
  async run(invocation) {
    const missing = invocation.args.find((path) => !existsSync(invocation.resolve(path)));
    if (missing !== undefined) throw wrongUse(`${missing} does not exist`);
    const { document, origin } = await readValidFlags(invocation);
    const skipped = [...SKIPPED, ...(invocation.options.exclude ?? [])];
    const files = new Set(invocation.args.flatMap((path) => sourcesUnder(invocation, path, skipped)));
    if (files.size === 0)
      throw wrongUse(`There is no JavaScript or TypeScript in ${invocation.args.join(', ')}`);

    const references = new Map<string, string[]>();
    const unknown = new Set<string>();
    const diagnostics: Diagnostic[] = [];
    for (const file of files) {
      const bytes = readFileSync(invocation.resolve(file));
      const source = textOf(bytes, file);
      if (source.startsWith(GENERATED_MARK)) continue;
      invocation.noteInput(file, bytes);
      let [line, counted] = [1, 0];
      for (const { text, offset, isKey } of mentionsIn(source, !/\.[cm]?ts$/.test(file))) {
        if (!isKey && !document.flags.has(text)) continue;
        line += source.slice(counted, offset).split('\n').length - 1;
        counted = offset;
        if (document.flags.has(text)) {
          const places = references.get(text) ?? [];
          places.push(`${file}:${line}`);
          references.set(text, places);
        } else {
          unknown.add(text);
          const message = `there is no flag "${text}"${didYouMean(text, document.flags.keys())}`;
          diagnostics.push({
            severity: 'error',
            code: 'unknown_flag',
            file,
            line,
            column: offset - source.lastIndexOf('\n', offset),
            message,
          });
        }
      }
    }

    const used = new Set(references.keys());
    for (const key of used)
      for (const { requires = [] } of document.flags.get(key)?.checked?.values() ?? [])
        for (const each of requires) used.add(each);
    const unused = [...document.flags.keys()].filter((key) => !used.has(key));
    for (const path of unused.map((key) => ['flags', key])) {
      diagnostics.push({
        ...origin.locate(path),
        severity: 'warning',
        code: 'unused_flag',
        path,
        message: 'the code never names this flag',
      });
    }
    return {
      result: {
        files: files.size,
        references: Object.fromEntries(references),
        unused,
        unknown: [...unknown],
      },
      diagnostics,
    };
  },
  render: ({ files, references, unused, unknown }) =>
    `${count(Object.keys(references).length, 'flag')} named in ${count(files, 'file')}; ${unused.length} unused, ${unknown.length} unknown`,
};
