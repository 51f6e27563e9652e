import { invalidOption, is, type OptionTable, readOptions } from '@headgate/core/internal';
import { storeOn } from '../store/create-store.ts';
import type { Store } from '../store/types.ts';
import { FileBackend } from './file-backend.ts';

/** What `fileStore` takes. */
export interface FileStoreOptions {
  /** Default: `<file>.changes.jsonl`, or `headgate.changes.jsonl` in a directory. */
  readonly logFile?: string;
  /** What errors call it. Default: the path as it is given. */
  readonly name?: string;
}

const OPTIONS: OptionTable<FileStoreOptions> = {
  logFile: is.text,
  name: is.unchecked,
};

/**
 * Edits a flag file or directory in place, keeping its comments and order.
 *
 * @example
 * await fileStore('flags.yaml').off('beta', { actor: 'ada', reason: 'error spike' });
 */
export function fileStore(location: string, options: FileStoreOptions = {}): Store {
  const { logFile, name = location } = readOptions('fileStore', options, OPTIONS);
  if (typeof location !== 'string' || location === '')
    throw invalidOption('path', 'the path of a flag file or directory');
  return storeOn(new FileBackend(location, name, logFile));
}
