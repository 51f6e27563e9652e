import type { Reason } from '@headgate/core';

export const RECORD_VERSION = 1;

interface Common {
  readonly version: typeof RECORD_VERSION;
  /** An ISO instant. */
  readonly time: string;
  readonly environment: string;
  /** A hash of all the flags in force. Servers with the same flags have the same one. */
  readonly revision: string;
  /** A hash of the unit's id, if the context has one. */
  readonly unit: string | undefined;
  /** The attribute that holds that id, such as `userId`. */
  readonly unitType: string;
  /** The share of units that is recorded. */
  readonly sampleRate: number;
  /** Only if asked for. */
  readonly unitId: string | undefined;
  /** The attributes that were asked for, as JSON. */
  readonly attributes: string | undefined;
}

/** The record of one check. */
export interface DecisionRecord extends Common {
  readonly type: 'decision';
  readonly flag: string;
  readonly enabled: boolean;
  readonly variant: string | undefined;
  readonly reason: Reason;
  readonly rule: string | undefined;
  /** The weights, as JSON, where a split or a fixed percentage placed this unit. */
  readonly split: string | undefined;
  /** The value as JSON. Only a boolean or a number, unless more is asked for. */
  readonly served: string | undefined;
}

/** The record of one call of `track`. */
export interface OutcomeRecord extends Common {
  readonly type: 'outcome';
  readonly name: string;
  readonly value: number | undefined;
}

/** What a sink is given. */
export type TelemetryRecord = DecisionRecord | OutcomeRecord;

/** The table that holds both kinds of record. Columns are only ever added. */
export const COLUMNS = {
  version: 'INTEGER',
  type: 'VARCHAR',
  time: 'TIMESTAMP',
  environment: 'VARCHAR',
  revision: 'VARCHAR',
  unit: 'VARCHAR',
  unitType: 'VARCHAR',
  sampleRate: 'DOUBLE',
  unitId: 'VARCHAR',
  attributes: 'VARCHAR',
  flag: 'VARCHAR',
  enabled: 'BOOLEAN',
  variant: 'VARCHAR',
  reason: 'VARCHAR',
  rule: 'VARCHAR',
  split: 'VARCHAR',
  served: 'VARCHAR',
  name: 'VARCHAR',
  value: 'DOUBLE',
} as const satisfies Record<keyof DecisionRecord | keyof OutcomeRecord, string>;

export const asLines = (records: readonly TelemetryRecord[]): string =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');
