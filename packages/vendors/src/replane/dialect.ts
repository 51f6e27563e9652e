import {
  type CompiledFlag,
  type CompiledFlags,
  constantFlag,
  outcome,
  toJson,
} from '@headgate/core/internal';
import * as z from 'zod';
import { compileEach, parse } from '../compile-each.ts';
import { compileCondition, isSegmented } from './conditions.ts';

export const namedSchema: z.ZodType<{ name: string }> = z.looseObject({ name: z.string() });
export const configsSchema: z.ZodType<{ name: string }[]> = z.array(namedSchema);

const valueSchema = z.unknown().transform((value) => (value === undefined ? undefined : toJson(value)));
const configSchema = z.object({
  value: valueSchema,
  overrides: z.array(
    z.object({ name: z.string().nullish(), value: valueSchema, conditions: z.array(z.unknown()) }),
  ),
});

function compile(raw: unknown, onUnknown: (operator: string) => void): CompiledFlag {
  // This also bounds the nesting of conditions.
  const frozen = toJson(raw);
  const { value, overrides } = parse(configSchema, frozen, 'the config');
  const definition = [frozen];
  if (overrides.length === 0) return constantFlag(outcome('static', value), { definition });

  const base = outcome('default', value);
  const rules = overrides.map(({ name, value, conditions }, index) => ({
    test: compileCondition({ operator: 'and', conditions }, onUnknown),
    served: outcome(conditions.some(isSegmented) ? 'split' : 'targeting_match', value, {
      ruleId: name || String(index),
    }),
  }));
  return {
    definition,
    values: [value, ...overrides.map((each) => each.value)].filter((each) => each !== undefined),
    usesClock: false,
    decide(context, _now, trace) {
      for (const { test, served } of rules) {
        const truth = test(context);
        trace?.push({
          step: 'rule',
          matched: truth === true,
          message: `override "${served.ruleId}" is ${truth ?? 'unknown'}`,
        });
        if (truth) return served;
      }
      trace?.push({ step: 'default', matched: true, message: 'no override applies' });
      return base;
    },
  };
}

/** An operator from a later Replane is unknown, as in its SDK. The config is served, and the operator reported. */
export function compileConfigs(data: unknown): CompiledFlags {
  return compileEach(
    parse(configsSchema, data, 'the list of configs').map((config) => [config.name, config] as const),
    (config, _key, report) =>
      compile(config, (operator) =>
        report(`operator ${JSON.stringify(operator)} is not known, so its condition is unknown`),
      ),
  );
}
