import { asLines } from '../record.ts';
import type { Sink } from '../sink-queue.ts';

/** JSON Lines on standard output, for a log shipper. */
export function stdoutSink(): Sink {
  return {
    name: 'stdout',
    write: (records) =>
      new Promise<void>((resolve, reject) => {
        process.stdout.write(asLines(records), (error) => {
          if (!error) return resolve();
          // The stream emits the same error next, which would otherwise end the process.
          if (process.stdout.listenerCount('error') === 0) process.stdout.once('error', () => {});
          reject(error);
        });
      }),
  };
}
