import { randomUUID } from 'node:crypto';
import { is, type OptionTable, readOptions } from '@headgate/core/internal';
import type { TelemetryRecord } from '../record.ts';
import { resumable } from '../resumable.ts';
import type { Sink } from '../sink-queue.ts';
import { toParquet } from './parquet.ts';

/** Stores one object, and rejects if it could not. `signal` fires after a minute. */
export type Upload = (object: {
  readonly key: string;
  readonly body: Uint8Array;
  readonly signal: AbortSignal;
}) => Promise<unknown>;

/** What `objectStoreSink` takes. */
export interface ObjectStoreSinkOptions {
  readonly upload: Upload;
  /** Put before every key. Default: `headgate/`. */
  readonly prefix?: string;
  /** The most records in one object. Default: 50,000. */
  readonly batchSize?: number;
  /** How long records wait for an object to fill. Default: 60,000. */
  readonly batchWaitMs?: number;
}

const OPTIONS: OptionTable<ObjectStoreSinkOptions> = {
  upload: { required: is.function },
  prefix: is.text,
  batchSize: is.count,
  batchWaitMs: is.duration(),
};

const UPLOAD_TIMEOUT_MS = 60_000;

const dateOf = ({ time }: TelemetryRecord): string => time.slice(0, 10);

/** The records in order, cut where the date changes. */
function* byDate(records: readonly TelemetryRecord[]): Iterable<[TelemetryRecord, ...TelemetryRecord[]]> {
  let rows: [TelemetryRecord, ...TelemetryRecord[]] | undefined;
  for (const record of records) {
    if (rows && dateOf(rows[0]) === dateOf(record)) rows.push(record);
    else {
      if (rows) yield rows;
      rows = [record];
    }
  }
  if (rows) yield rows;
}

/** Parquet objects at `<prefix>date=2027-01-09/<time>-<id>.parquet`. */
export function objectStoreSink(options: ObjectStoreSinkOptions): Sink {
  const {
    upload,
    prefix = 'headgate/',
    batchSize = 50_000,
    batchWaitMs = 60_000,
  } = readOptions('objectStoreSink', options, OPTIONS);
  // An object that is tried again keeps its key, so it overwrites what did arrive instead of doubling it.
  const ids = new WeakMap<TelemetryRecord, string>();
  return {
    name: 'object-store',
    batchSize,
    batchWaitMs,
    write: resumable(async (records, onStored) => {
      for (const rows of byDate(records)) {
        const [first] = rows;
        const id = ids.get(first) ?? randomUUID();
        ids.set(first, id);
        const key = `${prefix}date=${dateOf(first)}/${first.time.slice(11, 19).replaceAll(':', '')}-${id}.parquet`;
        await upload({ key, body: await toParquet(rows), signal: AbortSignal.timeout(UPLOAD_TIMEOUT_MS) });
        ids.delete(first);
        onStored(rows.length);
      }
    }),
  };
}
