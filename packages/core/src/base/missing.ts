import { getOwn } from './json.ts';

/** For `catch`: undefined for a file that does not exist. Any other error is thrown on. */
export function ifMissing(error: unknown): undefined {
  if (getOwn(error, 'code') === 'ENOENT') return undefined;
  throw error;
}
