import type { CheckedDocument } from '@headgate/core/internal';
import type { Finding, Thresholds } from './findings.ts';
import type { Records } from './records.ts';

/** @internal */
export interface Question {
  /** The views `decisions` and `outcomes`, already narrowed to the environment, the period and the flag. */
  readonly records: Records;
  readonly document: CheckedDocument;
  readonly thresholds: Thresholds;
  /** The one flag that is asked about. */
  readonly flag?: string | undefined;
  /** For an experiment: the outcome that counts as a conversion, and the variant to compare with. */
  readonly outcome?: string | undefined;
  readonly control?: string | undefined;
}

/** @internal */
export interface Analysis<Result> {
  readonly result: Result;
  readonly findings: readonly Finding[];
}

/** Rows by one of their values, in order. */
export function groupBy<Row>(
  rows: readonly Row[],
  keyOf: (row: Row) => string,
): Map<string, [Row, ...Row[]]> {
  const groups = new Map<string, [Row, ...Row[]]>();
  for (const row of rows) if (!groups.get(keyOf(row))?.push(row)) groups.set(keyOf(row), [row]);
  return groups;
}
