// For the `headgate telemetry` command. DuckDB loads when records are opened.
export { CODES, readThresholds, THRESHOLDS, type Thresholds } from './findings.ts';
export { type DeadFlags, deadFlags } from './queries/dead-flags.ts';
export { type Experiment, experiment } from './queries/experiment.ts';
export { type Rules, rules } from './queries/rules.ts';
export { type Srm, srm } from './queries/srm.ts';
export { type Summary, summary } from './queries/summary.ts';
export type { Analysis, Question } from './question.ts';
export { openRecords } from './records.ts';
