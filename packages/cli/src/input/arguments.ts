import { HeadgateError } from '@headgate/core';

/** Wrong use of the command line: exit code 2. */
export function wrongUse(message: string): HeadgateError {
  return new HeadgateError('wrong_use', message);
}

/** Gathers an option that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
