import { defaultEnvironment, didYouMean } from '@headgate/core/internal';
import { CODES, openRecords, THRESHOLDS } from '@headgate/telemetry/analysis';
import { Option } from 'commander';
import { wrongUse } from '../../input/arguments.ts';
import { instantOf } from '../../input/caller.ts';
import { readFlags } from '../../input/flags.ts';
import type { Invocation } from '../../input/invocation.ts';
import { asError } from '../../output/diagnostics.ts';
import { type Style, table } from '../../output/terminal.ts';
import type { Command } from '../command.ts';
import { recordFiles, thresholdsOf } from './inputs.ts';
import { QUERIES } from './queries.ts';

type Options = Partial<Record<'flag' | 'outcome' | 'control' | 'since' | 'until' | 'thresholds', string>>;

interface Answer {
  readonly query: string;
  readonly environment?: string;
  readonly period?: { readonly from: string; readonly until: string } | null;
}

const CAPABILITIES = {
  queries: [...QUERIES].map(([name, { summary }]) => ({ name, summary })),
  codes: Object.entries(CODES).map(([code, each]) => ({ code, ...each })),
  thresholds: Object.entries(THRESHOLDS).map(([name, each]) => ({
    name,
    default: each.default,
    meaning: each.meaning,
  })),
};

function renderCapabilities(style: Style): string {
  const { queries, codes, thresholds } = CAPABILITIES;
  return [
    table(
      ['query', 'gives'],
      queries.map(({ name, summary }) => [name, summary]),
      style,
    ),
    table(
      ['code', 'severity', 'means'],
      codes.map(({ code, severity, meaning }) => [code, severity, meaning]),
      style,
    ),
    table(
      ['threshold', 'default', 'means'],
      thresholds.map((each) => [each.name, String(each.default), each.meaning]),
      style,
    ),
  ].join('\n\n');
}

function environmentAmong({ options, terminal }: Invocation, found: readonly string[]): string {
  const usual = defaultEnvironment(terminal.env);
  if (options.env !== undefined || found.length <= 1 || found.includes(usual))
    return options.env ?? (found.length === 1 ? (found[0] as string) : usual);
  throw wrongUse(`Choose an environment with --env: the records have ${found.join(', ')}`);
}

export const telemetry: Command<Options, Answer> = {
  usage: 'telemetry <query> [files...]',
  summary: `Analyse records: ${[...QUERIES.keys(), 'capabilities'].join(', ')}`,
  examples: [
    'telemetry summary records/',
    'telemetry experiment records/ --flag signup-copy --outcome signup',
    'telemetry srm records/ --thresholds srmAlpha=0.01',
  ],
  options: () => [
    new Option('--flag <key>', 'only this flag'),
    new Option('--outcome <name>', 'what counts as a conversion (default: the only one)'),
    new Option('--control <variant>', "what to compare with (default: the flag's default)"),
    new Option('--since <instant>', 'only records from then on'),
    new Option('--until <instant>', 'only records before then'),
    new Option('--thresholds <values>', 'name=value,… or a file; "capabilities" lists them'),
  ],
  async run(invocation) {
    const {
      args: [name = '', ...paths],
      options,
    } = invocation;
    if (name === 'capabilities') return { result: { query: name, ...CAPABILITIES } };
    const query = QUERIES.get(name);
    if (!query)
      throw wrongUse(
        `There is no query "${name}"${didYouMean(name, QUERIES.keys()) || '. "headgate telemetry capabilities" lists them'}`,
      );
    const [since, until] = (['since', 'until'] as const).map((edge) =>
      options[edge] === undefined ? undefined : instantOf(`--${edge}`, options[edge]),
    );
    const thresholds = await thresholdsOf(invocation, options.thresholds);
    const files = recordFiles(invocation, paths);
    const { document } = await readFlags(invocation);
    const { flag, outcome, control } = options;
    if (options.format === 'json')
      for (const { path, shown } of files) await invocation.noteFile(shown, path);

    const records = await openRecords(files, {
      chooseEnvironment: (found) => environmentAmong(invocation, found),
      flag,
      since,
      until,
    });
    try {
      const { result, findings } = await query.run({ records, document, thresholds, flag, outcome, control });
      const { environment, period } = records;
      return {
        result: { query: name, environment, period, thresholds, ...(result as object) },
        diagnostics: [...document.problems.map(asError), ...records.findings, ...findings],
      };
    } finally {
      records.close();
    }
  },
  render(result, style) {
    const { query, environment, period } = result;
    if (query === 'capabilities') return renderCapabilities(style);
    const heading = period
      ? `${environment}, ${[period.from, period.until].map((time) => time.slice(0, 16).replace('T', ' ')).join(' to ')} UTC\n\n`
      : '';
    return style.dim(heading) + QUERIES.get(query)?.render(result as never, style);
  },
};
