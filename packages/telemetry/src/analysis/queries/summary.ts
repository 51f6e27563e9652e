import { finding } from '../findings.ts';
import { type Analysis, groupBy, type Question } from '../question.ts';

interface Counts {
  readonly records: number;
  /** Distinct, of those that have one. */
  readonly units: number;
}

/** @internal */
export interface Summary {
  readonly flags: readonly (Counts & {
    readonly flag: string;
    /** What `records` stands for, given the sampling. */
    readonly estimated: number;
    readonly answers: readonly (Counts & { readonly answer: string })[];
  })[];
  readonly outcomes: readonly (Counts & {
    readonly name: string;
    readonly unitType: string;
    readonly total: number | null;
  })[];
}

const COUNTS = 'count(*)::DOUBLE AS records, count(DISTINCT unit)::DOUBLE AS units';

/** A value that the record leaves out is known by the step that served it. */
export const ANSWER =
  "CASE WHEN reason IN ('not_found', 'error') THEN '(' || reason || ')' ELSE coalesce(variant, served, '(' || coalesce('rule ' || rule, reason) || ')') END";

/** @internal */
export async function summary({ records, document }: Question): Promise<Analysis<Summary>> {
  const answers = await records.select<Counts & { flag: string; answer: string }>(
    `SELECT flag, ${ANSWER} AS answer, ${COUNTS} FROM decisions GROUP BY ALL ORDER BY records DESC, answer`,
  );
  const totals = await records.select<Counts & { flag: string; estimated: number }>(
    `SELECT flag, ${COUNTS}, round(sum(1 / coalesce(sampleRate, 1))) AS estimated FROM decisions GROUP BY ALL ORDER BY flag`,
  );
  const outcomes = await records.select<Summary['outcomes'][number]>(
    `SELECT name, unitType, ${COUNTS}, sum(value) AS total FROM outcomes GROUP BY ALL ORDER BY name, unitType`,
  );
  const byFlag = groupBy(answers, ({ flag }) => flag);
  const findings = answers.flatMap(({ flag, answer, records: count }) => {
    if (answer === '(not_found)' && !document.flags.has(flag))
      return [finding('unknown_flag', `${flag} does not exist, and was checked ${count} times`, flag)];
    return answer === '(error)' ? [finding('failed_checks', `${count} checks of ${flag} failed`, flag)] : [];
  });
  return {
    result: {
      flags: totals.map((total) => ({
        ...total,
        answers: (byFlag.get(total.flag) ?? []).map(({ flag: _, ...answer }) => answer),
      })),
      outcomes,
    },
    findings,
  };
}
