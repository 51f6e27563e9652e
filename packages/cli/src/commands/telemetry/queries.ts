import * as analysis from '@headgate/telemetry/analysis';
import { type Style, table } from '../../output/terminal.ts';

export interface Query<Result = never> {
  readonly summary: string;
  run(question: analysis.Question): Promise<analysis.Analysis<unknown>>;
  render(result: Result, style: Style): string;
}

const BAR_WIDTH = 16;
const PARTS = ['', ...'▏▎▍▌▋▊▉'];

function bar(share: number, style: Style): string {
  const eighths = Math.ceil((share || 0) * BAR_WIDTH * 8);
  return style.cyan('█'.repeat(Math.floor(eighths / 8)) + PARTS[eighths % 8]);
}

const number = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: 2 });
const percent = (share: number): string => `${(100 * (share || 0)).toFixed(1)}%`;
const signed = (share: number): string => `${share < 0 ? '' : '+'}${percent(share)}`;
const blocks = (parts: readonly string[], otherwise: string): string =>
  parts.filter(Boolean).join('\n\n') || otherwise;
const tableIfAny: typeof table = (header, rows, style) => (rows.length > 0 ? table(header, rows, style) : '');

function splitTitle(
  {
    flag,
    rule,
    unitType,
    since,
  }: Pick<analysis.Srm['splits'][number], 'flag' | 'rule' | 'unitType' | 'since'>,
  style: Style,
): string {
  return `${style.bold(flag)}${rule === null ? '' : `, rule ${rule}`}, by ${unitType}, since ${since.slice(0, 16).replace('T', ' ')}`;
}

const summary: Query<analysis.Summary> = {
  summary: 'Decisions, units and answers for each flag, and the outcomes',
  run: analysis.summary,
  render({ flags, outcomes }, style) {
    const answers = flags.flatMap(({ flag, records: total, answers: each }) =>
      each.map(({ answer, records, units }, index) => [
        index === 0 ? flag : '',
        answer,
        number(records),
        number(units),
        percent(records / total),
        bar(records / total, style),
      ]),
    );
    const tracked = outcomes.map(({ name, unitType, records, units, total }) => [
      name,
      unitType,
      number(records),
      number(units),
      total === null ? '' : number(total),
    ]);
    return blocks(
      [
        tableIfAny(['flag', 'answer', 'records', 'units', 'share', ''], answers, style),
        tableIfAny(['outcome', 'by', 'records', 'units', 'total'], tracked, style),
      ],
      'No records',
    );
  },
};

const rules: Query<analysis.Rules> = {
  summary: 'Hits for each rule, and rules that never match',
  run: analysis.rules,
  render({ flags }, style) {
    const rows = flags.flatMap(({ flag, decisions, steps }) =>
      steps.map(({ step, hits }, index) => [
        index === 0 ? flag : '',
        step,
        number(hits),
        percent(hits / decisions),
        bar(hits / decisions, style),
      ]),
    );
    return tableIfAny(['flag', 'rule', 'hits', 'share', ''], rows, style) || 'No flag with rules was checked';
  },
};

const deadFlags: Query<analysis.DeadFlags> = {
  summary: 'Flags that are never checked, or always give one answer',
  run: analysis.deadFlags,
  render({ flags }, style) {
    const rows = flags.map(({ flag, owner = '', decisions, answer }) => [
      flag,
      owner,
      number(decisions),
      answer === undefined ? 'never checked' : `always ${answer}`,
    ]);
    return tableIfAny(['flag', 'owner', 'decisions', 'why'], rows, style) || 'No dead flags';
  },
};

const srm: Query<analysis.Srm> = {
  summary: 'Whether units divide as the weights of each split say',
  run: analysis.srm,
  render({ splits }, style) {
    const each = splits.map((split) => {
      const total = split.variants.reduce((sum, { units }) => sum + units, 0);
      const rows = split.variants.map(({ variant, units, expected }) => [
        variant,
        number(units),
        percent(expected / total),
        percent(units / total),
        bar(units / total, style),
      ]);
      const verdict = (split.verdict === 'mismatch' ? style.red : style.dim)(
        `${split.verdict} (p = ${split.pValue.toPrecision(2)})`,
      );
      return `${splitTitle(split, style)}: ${verdict}\n${table(['variant', 'units', 'expected', 'seen', ''], rows, style)}`;
    });
    return blocks(each, 'No split placed any unit');
  },
};

const experiment: Query<analysis.Experiment> = {
  summary: 'Conversion for each variant, with lift and confidence interval',
  run: analysis.experiment,
  render({ outcome, confidence, splits }, style) {
    const each = splits.map((split) => {
      const best = Math.max(...split.variants.map(({ rate }) => rate));
      const rows = split.variants.map(
        ({ variant, units, conversions, rate, lift, liftInterval, verdict }) => [
          variant,
          number(units),
          number(conversions),
          percent(rate),
          bar(rate / best, style),
          lift === undefined ? '' : signed(lift),
          liftInterval?.map(signed).join(' to ') ?? '',
          (verdict === 'better' ? style.green : verdict === 'worse' ? style.red : style.dim)(verdict),
        ],
      );
      return `${splitTitle(split, style)}\n${table(['variant', 'units', outcome ?? 'conversions', 'rate', '', 'lift', `${number(confidence * 100)}% interval`, 'verdict'], rows, style)}`;
    });
    return blocks(each, 'No split placed any unit');
  },
};

export const QUERIES: ReadonlyMap<string, Query> = new Map<string, Query>([
  ['summary', summary],
  ['rules', rules],
  ['dead-flags', deadFlags],
  ['srm', srm],
  ['experiment', experiment],
]);
