import { is, type OptionTable, readOptions } from '@headgate/core/internal';
import type { TelemetryRecord } from '../record.ts';
import type { Sink } from '../sink-queue.ts';

/** What `memorySink` gives. */
export interface MemorySink extends Sink {
  /** Oldest first. Await the recorder's `flush()` before you look. */
  readonly records: TelemetryRecord[];
}

interface MemorySinkOptions {
  /** Default: 100,000. */
  readonly maxRecords?: number;
}

const OPTIONS: OptionTable<MemorySinkOptions> = {
  maxRecords: is.unchecked,
};

/** Keeps the latest records, for tests. */
export function memorySink(options: MemorySinkOptions = {}): MemorySink {
  const { maxRecords = 100_000 } = readOptions('memorySink', options, OPTIONS);
  const records: TelemetryRecord[] = [];
  return {
    name: 'memory',
    records,
    write: (batch) => records.splice(0, records.push(...batch) - maxRecords),
  };
}
