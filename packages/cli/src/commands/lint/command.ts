import { HeadgateError } from '@headgate/core';
import { Option } from 'commander';
import { findWarnings, WARNING_CODES } from '../../analysis/lint/warnings.ts';
import { collect } from '../../input/arguments.ts';
import { atOption, instantOf } from '../../input/caller.ts';
import { environmentOf, readFlags } from '../../input/flags.ts';
import { asError, type Diagnostic } from '../../output/diagnostics.ts';
import { count } from '../../output/terminal.ts';
import type { Command } from '../command.ts';
import { namesIn, type Policy, policyCheck } from './policy.ts';

interface Totals {
  readonly flags: number;
  readonly errors: number;
  readonly warnings: number;
}

function inFileOrder(
  { file: a = '', line: x = 0, column: i = 0 }: Diagnostic,
  { file: b = '', line: y = 0, column: j = 0 }: Diagnostic,
): number {
  return a === b ? x - y || i - j : a < b ? -1 : 1;
}

export const lint: Command<Policy & { ignore?: string[]; at?: string }, Totals> = {
  usage: 'lint [path]',
  summary: 'Find mistakes, and what is valid but probably not meant',
  examples: ['lint', `lint flags.yaml --require owner,expires --key-pattern '[a-z0-9-]+' --format github`],
  reportsFindings: true,
  options: () => [
    new Option('--require <fields>', 'meta fields that every flag must have').argParser(collect),
    new Option('--key-pattern <regex>', 'a pattern that every whole key must match'),
    new Option('--ignore <codes>', 'warnings to leave out').argParser(collect),
    atOption(),
  ],
  async run(invocation) {
    const { options, args } = invocation;
    const ignored = namesIn('--ignore', options.ignore, WARNING_CODES);
    const applyPolicy = policyCheck(options);
    const now = instantOf('--at', options.at);
    try {
      const { document, origin } = await readFlags(invocation, args[0]);
      const environment = options.env && environmentOf(invocation, document);
      const warnings = [...findWarnings(document, { environment, now }), ...applyPolicy(document)]
        .filter(({ code }) => !ignored.includes(code))
        .map((each) => ({ ...origin.locate(each.path), ...each }));
      return {
        result: { flags: document.flags.size, errors: document.problems.length, warnings: warnings.length },
        diagnostics: [...document.problems.map(asError), ...warnings].sort(inFileOrder),
      };
    } catch (error) {
      if (!(error instanceof HeadgateError) || error.problems.length === 0) throw error;
      return {
        result: { flags: 0, errors: error.problems.length, warnings: 0 },
        diagnostics: error.problems.map(asError),
      };
    }
  },
  render({ flags, errors, warnings }, style) {
    if (errors + warnings === 0) return style.green(`No problems in ${count(flags, 'flag')}`);
    return `\n${count(errors, 'error')} and ${count(warnings, 'warning')} in ${count(flags, 'flag')}`;
  },
};
