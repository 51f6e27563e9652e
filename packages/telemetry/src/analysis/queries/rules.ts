import { flagIn } from '@headgate/core/internal';
import { type Finding, finding } from '../findings.ts';
import { type Analysis, groupBy, type Question } from '../question.ts';

/** @internal */
export interface Rules {
  readonly flags: readonly {
    readonly flag: string;
    readonly decisions: number;
    /** Each rule in order, then the other steps that decided, in brackets. */
    readonly steps: readonly { readonly step: string; readonly hits: number }[];
  }[];
}

const BEFORE_THE_RULES = ['(disabled)', '(prerequisite_failed)', '(override)', '(not_found)', '(error)'];

/** @internal */
export async function rules({ records, document, thresholds }: Question): Promise<Analysis<Rules>> {
  const rows = await records.select<{ flag: string; step: string; hits: number }>(
    "SELECT flag, coalesce(rule, '(' || reason || ')') AS step, count(*)::DOUBLE AS hits FROM decisions GROUP BY ALL ORDER BY flag, step",
  );
  const [first, last] = [Date.parse(records.period?.from ?? ''), Date.parse(records.period?.until ?? '')];
  const findings: Finding[] = [];
  const flags = [...groupBy(rows, ({ flag }) => flag)].flatMap(([flag, seen]) => {
    const checked = document.flags.get(flag)?.checked;
    const defined = checked ? flagIn(checked, records.environment).rules : [];
    if (defined.length === 0) return [];
    const hits = new Map([
      ...defined.map(({ id }) => [id, 0] as const),
      ...seen.map((row) => [row.step, row.hits] as const),
    ]);
    const total = (steps: (typeof seen)[number][]): number => steps.reduce((sum, row) => sum + row.hits, 0);
    const chances = total(seen.filter(({ step }) => !BEFORE_THE_RULES.includes(step)));
    for (const { id, testing, from = -Infinity, until = Infinity } of defined) {
      const couldMatch = !testing && from <= last && until > first && chances >= thresholds.minDecisions;
      if (couldMatch && hits.get(id) === 0)
        findings.push(
          finding('rule_never_matches', `rule ${id} of ${flag} matched none of ${chances} decisions`, flag),
        );
    }
    return [
      { flag, decisions: total(seen), steps: [...hits].map(([step, count]) => ({ step, hits: count })) },
    ];
  });
  return { result: { flags }, findings };
}
