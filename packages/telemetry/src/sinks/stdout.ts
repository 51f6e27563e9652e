import { fstatSync, writeSync } from 'node:fs';
import { LINE_FEED, writeLines } from '@headgate/core/internal';
import { asLines } from '../record.ts';
import { resumable } from '../resumable.ts';
import type { Sink } from '../sink-queue.ts';

function writeToStream(lines: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(lines, (error) => {
      if (!error) return resolve();
      // The stream emits the same error next, which would otherwise end the process.
      if (process.stdout.listenerCount('error') === 0) process.stdout.once('error', () => {});
      reject(error);
    });
  });
}

function isRedirectedToFile(): boolean {
  try {
    return fstatSync(process.stdout.fd).isFile();
  } catch {
    // A worker's standard output has no descriptor.
    return false;
  }
}

/** JSON Lines on standard output, for a log shipper. */
export function stdoutSink(): Sink {
  const isFile = isRedirectedToFile();
  let isCutOff = false;

  /** Node's own stream takes a short write to a file for a whole one. */
  function writeToFile(bytes: Buffer): number {
    if (isCutOff) writeSync(process.stdout.fd, '\n');
    isCutOff = false;
    const written = writeSync(process.stdout.fd, bytes);
    isCutOff = written > 0 && bytes[written - 1] !== LINE_FEED;
    return written;
  }

  return {
    name: 'stdout',
    write: resumable((records, onStored) =>
      isFile ? writeLines(asLines(records), writeToFile, onStored) : writeToStream(asLines(records)),
    ),
  };
}
