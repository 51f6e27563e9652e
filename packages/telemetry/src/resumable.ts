import { mark, messageOf } from '@headgate/core/internal';
import type { TelemetryRecord } from './record.ts';

type Records = readonly TelemetryRecord[];

/** On the error of a write: how many records of its batch are stored all the same. */
export const storedCount = mark<number>('headgateStored');

/**
 * A sink's `write` that, given a failed batch again, leaves out the records which it has stored.
 * `store` calls `onStored` with each number of further records, in order, that are safe.
 */
export function resumable(
  store: (records: Records, onStored: (count: number) => void) => unknown,
): (batch: Records) => Promise<void> {
  const stored = new WeakSet<TelemetryRecord>();
  return async (batch) => {
    const pending = batch.filter((record) => !stored.has(record));
    let done = 0;
    try {
      await store(pending, (count) => {
        done += count;
      });
    } catch (error) {
      for (const record of pending.slice(0, done)) stored.add(record);
      const count = batch.length - pending.length + done;
      throw count === 0 ? error : storedCount.put(new Error(messageOf(error), { cause: error }), count);
    }
    if (pending.length < batch.length) for (const record of batch) stored.delete(record);
  };
}
