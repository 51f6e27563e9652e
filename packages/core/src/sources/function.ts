import { types } from 'node:util';
import { invalidOption } from '../base/errors.ts';
import { toJson } from '../base/json.ts';
import { readOptions } from '../base/options.ts';
import { isThenable } from '../base/promises.ts';
import { type Context, type Outcome, outcome } from '../evaluation/decision.ts';
import type { Source } from '../snapshot/source.ts';
import { EVALUATED_OPTIONS, type EvaluatedSourceOptions, evaluatedSource } from './evaluated.ts';

/** What `functionSource` takes. */
export type FunctionSourceOptions = EvaluatedSourceOptions;

/** Gives the flag's value, or a promise of it. Undefined means that there is no such flag. */
export type Check = (key: string, context: Context, signal: AbortSignal) => unknown;

const ON = outcome('targeting_match', true);
const OFF = outcome('targeting_match', false);

function toOutcome(value: unknown): Outcome | undefined {
  if (typeof value === 'boolean') return value ? ON : OFF;
  return value === undefined ? undefined : outcome('targeting_match', toJson(value));
}

/**
 * Puts any check behind Headgate's gates. A synchronous one is called on every check. An asynchronous
 * one is treated as a remote service: cached, shared, timed out and guarded by a breaker.
 *
 * @example
 * functionSource((key, { userId }) => sdk.checkFlag({ id: userId }, key), { flags: ['beta'] });
 */
export function functionSource(check: Check, options: FunctionSourceOptions = {}): Source {
  const given = readOptions('functionSource', options, EVALUATED_OPTIONS);
  if (typeof check !== 'function') throw invalidOption('check', 'a function of a flag key and a context');
  return evaluatedSource(
    ({ key, context, signal }) => {
      const value = check(key, context, signal);
      return isThenable(value) ? Promise.resolve(value).then(toOutcome) : toOutcome(value);
    },
    { name: 'function', ...given, isAsync: types.isAsyncFunction(check) },
  );
}
