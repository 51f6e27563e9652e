import { HeadgateError, invalidOption } from './errors.ts';
import { didYouMean } from './suggest.ts';

/** Refuses a misspelt option, which would otherwise leave its default in force unnoticed. */
export function checkOptionNames(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) throw invalidOption(caller, 'an object');
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new HeadgateError(
    'invalid_option',
    `Unknown option "${unknown}" of ${caller}${didYouMean(unknown, known)}`,
  );
}
