import { randomUUID } from 'node:crypto';
import { is, type OptionTable, readOptions } from '@headgate/core/internal';
import type { TelemetryRecord } from '../record.ts';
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

/** Parquet objects at `<prefix>date=2027-01-09/<time>-<id>.parquet`. */
export function objectStoreSink(options: ObjectStoreSinkOptions): Sink {
  const {
    upload,
    prefix = 'headgate/',
    batchSize = 50_000,
    batchWaitMs = 60_000,
  } = readOptions('objectStoreSink', options, OPTIONS);
  // A batch that is tried again keeps its keys, so it overwrites what did arrive instead of doubling it.
  const ids = new WeakMap<object, string>();
  return {
    name: 'object-store',
    batchSize,
    batchWaitMs,
    async write(records: readonly TelemetryRecord[]) {
      const id = ids.get(records) ?? randomUUID();
      ids.set(records, id);
      for (const date of new Set(records.map(({ time }) => time.slice(0, 10)))) {
        const rows = records.filter(({ time }) => time.startsWith(date));
        const key = `${prefix}date=${date}/${rows[0]?.time.slice(11, 19).replaceAll(':', '')}-${id}.parquet`;
        await upload({ key, body: await toParquet(rows), signal: AbortSignal.timeout(UPLOAD_TIMEOUT_MS) });
      }
    },
  };
}
