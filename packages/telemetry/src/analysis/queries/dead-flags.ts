import { type Flag, flagIn } from '@headgate/core/internal';
import { finding } from '../findings.ts';
import type { Analysis, Question } from '../question.ts';
import { ANSWER } from './summary.ts';

/** @internal */
export interface DeadFlags {
  readonly flags: readonly {
    readonly flag: string;
    readonly owner: string | undefined;
    readonly decisions: number;
    /** The one answer, unless it was never checked. */
    readonly answer: string | undefined;
  }[];
}

/** Whether a schedule or a ramp has yet to begin. */
function startsAfter(flag: Flag, epochMs: number): boolean {
  const ramps = [flag, ...flag.rules].map(({ percentage }) =>
    typeof percentage === 'object' ? percentage.start : undefined,
  );
  return [...ramps, ...flag.rules.map(({ from }) => from)].some(
    (start) => start !== undefined && start > epochMs,
  );
}

/** @internal */
export async function deadFlags({
  records,
  document,
  thresholds,
  flag: only,
}: Question): Promise<Analysis<DeadFlags>> {
  const { period, environment } = records;
  if (period === null) return { result: { flags: [] }, findings: [] };
  const rows = await records.select<{
    flag: string;
    decisions: number;
    answers: number;
    answer: string;
    isHidden: boolean;
  }>(
    `SELECT flag, count(*)::DOUBLE AS decisions, count(DISTINCT ${ANSWER})::DOUBLE AS answers, min(${ANSWER}) AS answer,
      bool_or(reason = 'split' AND variant IS NULL AND served IS NULL) AS isHidden FROM decisions GROUP BY flag`,
  );
  const seen = new Map(rows.map((row) => [row.flag, row]));
  const defined = new Map(
    [...document.flags].flatMap(([key, { checked }]) =>
      checked ? [[key, flagIn(checked, environment)] as const] : [],
    ),
  );
  // A prerequisite is decided inside the flag that requires it, and has no record of its own.
  const required = new Set([...defined.values()].flatMap(({ requires = [] }) => requires));

  const flags = [...defined].flatMap(([flag, definition]): DeadFlags['flags'] => {
    const { meta, overrides } = definition;
    const { decisions = 0, answers, answer, isHidden } = seen.get(flag) ?? {};
    if ((only !== undefined && flag !== only) || required.has(flag)) return [];
    const isMeantToStay = meta.kind === 'ops' || meta.kind === 'kill-switch' || flag === 'maintenance-mode';
    // Records that leave the value out look the same inside a rule's percentage and outside it.
    const hasOneAnswer =
      answers === 1 &&
      !isHidden &&
      decisions >= thresholds.minDecisions &&
      !(answer === '(override)' && overrides.length > 1);
    return decisions === 0 ||
      (hasOneAnswer && !isMeantToStay && !startsAfter(definition, Date.parse(period.until)))
      ? [{ flag, owner: meta.owner, decisions, answer }]
      : [];
  });
  const days = (Date.parse(period.until) - Date.parse(period.from)) / 86_400_000;
  const findings = [
    ...flags.map(({ flag, decisions, answer }) =>
      decisions === 0
        ? finding('never_checked', `${flag} was never checked`, flag)
        : finding('one_answer', `${flag} gave ${answer} in all ${decisions} decisions`, flag),
    ),
    ...(flags.length > 0 && days < thresholds.minDays
      ? [finding('short_period', `the records cover ${days.toFixed(1)} days`)]
      : []),
  ];
  return { result: { flags }, findings };
}
