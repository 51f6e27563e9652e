import type { Context, JsonValue, Reason } from '@headgate/core';
import {
  type CompiledFlag,
  type CompiledFlags,
  constantFlag,
  getOwn,
  type Outcome,
  outcome,
  toJson,
} from '@headgate/core/internal';
import * as z from 'zod';
import { compileEach, parse } from '../compile-each.ts';
import { userIdOf } from './user.ts';
import { variantPicker } from './variants.ts';

/** All that is known of one flag. The source delivers a list of these. */
export interface Entry {
  readonly key: string;
  readonly flag: unknown;
  /** Flagify's result for an anonymous caller. */
  readonly anonymous?: unknown;
  /** Counts change events, because an edited rule or segment may leave no mark on `flag`. */
  readonly revision: number;
}

/** Gives Flagify's result for one flag and context. */
export type Evaluate = (key: string, context: Context, signal: AbortSignal) => Promise<unknown>;

const anything = z.unknown().optional();
const entriesSchema = z.array(
  z.object({ key: z.string(), flag: anything, anonymous: anything, revision: z.number() }),
);
const flagSchema = z.object({
  type: z.enum(['boolean', 'string', 'number', 'json']),
  enabled: z.boolean(),
  value: anything,
  defaultValue: anything,
  offValue: anything,
  rolloutPercentage: z.number().nullish(),
  targetingRules: z.array(z.unknown()).nullish(),
  variants: z.array(z.object({ key: z.string(), value: anything, weight: z.number().min(0) })).nullish(),
});
const resultSchema = z.object({ value: anything, reason: z.string().nullish() });

const REASONS = new Map<unknown, Reason>([
  ['targeting_rule', 'targeting_match'],
  ['rollout', 'split'],
  ['disabled', 'disabled'],
]);

export const isDisabled = (flag: unknown): boolean => getOwn(flag, 'enabled') === false;

/** Null stands for the caller's fallback. */
const served = (value: unknown): JsonValue | undefined =>
  value === null || value === undefined ? undefined : toJson(value);

function compile(entry: Entry, evaluate: Evaluate): CompiledFlag {
  const { key } = entry;
  const flag = parse(flagSchema, entry.flag, 'the flag');
  const off = outcome('disabled', served(flag.offValue) ?? (flag.type === 'boolean' ? false : undefined));
  const weighted = flag.variants ?? [];
  const pick = variantPicker(key, weighted);
  const traits = {
    definition: [toJson(entry)],
    off,
    values: [flag.defaultValue, flag.value, flag.offValue].map(served).filter((value) => value !== undefined),
    variants:
      weighted.length > 0
        ? new Map(weighted.map((each) => [each.key, toJson(each.value ?? null)]))
        : undefined,
    usesClock: false,
  };
  if (!flag.enabled) return constantFlag(off, traits);

  const read = (result: unknown, userId: string): Outcome => {
    const { value, reason } = parse(resultSchema, result, 'the evaluation');
    const variant = reason === 'disabled' ? undefined : pick(userId);
    return outcome(REASONS.get(reason) ?? 'default', served(value), { variant });
  };
  const anonymous = entry.anonymous === undefined ? undefined : read(entry.anonymous, '');

  // Only an empty list says that there are no rules: Flagify may leave the field out of a targeted flag.
  const untargeted =
    flag.targetingRules?.length === 0 &&
    typeof flag.rolloutPercentage !== 'number' &&
    (anonymous?.reason ?? 'default') === 'default';
  if (!untargeted) {
    const ask = async (context: Context, signal: AbortSignal): Promise<Outcome> =>
      read(await evaluate(key, context, signal), userIdOf(context));
    return { ...traits, decide: () => undefined, remote: { ask, anonymous } };
  }

  const value = anonymous ? anonymous.value : served(flag.value);
  const plain = outcome('static', value);
  if (weighted.length === 0) return constantFlag(plain, traits);
  const outcomes = new Map<string | undefined, Outcome>(
    weighted.map((each) => [each.key, outcome('split', value, { variant: each.key })]),
  );
  return {
    ...traits,
    decide(context, _now, trace) {
      const variant = pick(userIdOf(context));
      const matched = variant !== undefined;
      trace?.push({
        step: 'split',
        matched,
        message: matched ? `the weights give variant ${variant}` : 'no variant has any weight',
      });
      return outcomes.get(variant) ?? plain;
    },
  };
}

export function compileFlags(data: unknown, evaluate: Evaluate): CompiledFlags {
  return compileEach(
    parse(entriesSchema, data, 'the list of flags').map(
      (entry) => [entry.key, { flag: undefined, ...entry }] as const,
    ),
    (entry) => compile(entry, evaluate),
    (entry) => isDisabled(entry.flag),
  );
}
