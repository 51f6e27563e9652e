import { checkOptionNames } from '@headgate/core/internal';
import type { TelemetryRecord } from '../record.ts';
import type { Sink } from '../sink-queue.ts';

export interface MemorySink extends Sink {
  /** Oldest first. Await the recorder's `flush()` before you look. */
  readonly records: TelemetryRecord[];
}

/** Keeps the latest records, for tests. */
export function memorySink(options: { readonly maxRecords?: number } = {}): MemorySink {
  checkOptionNames('memorySink', options, ['maxRecords']);
  const { maxRecords = 100_000 } = options;
  const records: TelemetryRecord[] = [];
  return {
    name: 'memory',
    records,
    write: (batch) => records.splice(0, records.push(...batch) - maxRecords),
  };
}
