import { HeadgateError, type Problem } from '@headgate/core';
import { type CompiledFlag, type CompiledFlags, isRecord, messageOf } from '@headgate/core/internal';
import * as z from 'zod';

/** Any object, as it is: `z.record` would drop a key named `__proto__`. */
export const recordSchema: z.ZodType<Record<string, unknown>> = z.custom<Record<string, unknown>>(
  isRecord,
  'must be an object',
);

/** Tells of something that was not understood, although the flag is served. */
export type Report = (cause: unknown, path?: Problem['path']) => void;

/** The parsed value. Throws an error that says where it departs from the schema. */
export function parse<Output>(schema: z.ZodType<Output>, value: unknown, what: string): Output {
  const result = schema.safeParse(value, { jitless: true });
  if (result.success) return result.data;
  const causes = result.error.issues
    .slice(0, 3)
    .map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
  throw new HeadgateError('not_understood', `${what} is not understood (${causes.join('; ')})`);
}

/**
 * Compiles flags one by one. One that throws is reported and keeps its last good definition, unless
 * `isKilled` can still tell that it is off. One that compiles to undefined is left out.
 */
export function compileEach<Raw>(
  entries: Iterable<readonly [key: string, raw: Raw]>,
  compile: (raw: Raw, key: string, report: Report) => CompiledFlag | undefined,
  isKilled: (raw: Raw) => boolean = () => false,
): CompiledFlags {
  const flags = new Map<string, CompiledFlag>();
  const invalid = new Map<string, { killed: boolean }>();
  const problems: Problem[] = [];
  for (const [key, raw] of entries) {
    const report: Report = (cause, path = ['flags', key]) =>
      problems.push({ code: 'not_understood', path, message: messageOf(cause) });
    try {
      const flag = compile(raw, key, report);
      if (flag) flags.set(key, flag);
    } catch (error) {
      invalid.set(key, { killed: isKilled(raw) });
      report(error);
    }
  }
  return { flags, invalid, problems };
}
