import { HeadgateError, type JsonValue } from '@headgate/core';
import { type CompiledFlag, constantFlag, type Outcome, outcome, toJson } from '@headgate/core/internal';
import * as z from 'zod';
import { parse } from '../compile-each.ts';
import { compileConditions, type Scope } from './conditions.ts';
import { compileDispatch, type Serve } from './dispatch.ts';
import { keyOf } from './user.ts';

const flagSchema = z.object({
  variationType: z.enum(['boolean', 'string', 'number', 'json']),
  isEnabled: z.boolean(),
  variations: z.array(z.object({ id: z.string(), name: z.string().nullish(), value: z.string() })),
  disabledVariationId: z.string(),
});
const targetingSchema = z.object({
  targetUsers: z.array(z.object({ keyIds: z.array(z.string()), variationId: z.string() })),
  rules: z.array(z.looseObject({ name: z.string().nullish(), conditions: z.unknown() })),
  fallthrough: z.unknown(),
});
const booleanSchema = z.stringbool({ truthy: ['true'], falsy: ['false'] });

function readValue(type: string, text: string): JsonValue {
  if (type === 'boolean') return parse(booleanSchema, text, 'a boolean variation');
  if (type === 'number') return toJson(Number(text), ['variations']);
  return type === 'json' ? toJson(JSON.parse(text)) : text;
}

export function compileFlag(key: string, raw: unknown, scope: Scope): CompiledFlag {
  const flag = parse(flagSchema, raw, 'the flag');
  const variations = flag.variations.map(({ id, name, value }) => ({
    id,
    variant: name || id,
    value: readValue(flag.variationType, value),
  }));
  const serve: Serve = (id, reason, ruleId) => {
    const found = variations.find((each) => each.id === id);
    if (!found) throw new HeadgateError('not_understood', `the flag has no variation ${JSON.stringify(id)}`);
    return outcome(reason, found.value, { variant: found.variant, ruleId });
  };
  const off = serve(flag.disabledVariationId, 'disabled');
  const variants = new Map(variations.map(({ variant, value }) => [variant, value]));
  const valuesFrom = ({ value: first }: Outcome): JsonValue[] =>
    [...new Set([first, ...variations.map(({ value }) => value)])].filter((value) => value !== undefined);
  // A disabled flag's targeting is not read, so no mistake in it can hold up a kill.
  if (!flag.isEnabled) return constantFlag(off, { off, variants, values: valuesFrom(off) });

  const targeting = parse(targetingSchema, raw, 'the flag');
  const targets = new Map<string, Outcome>();
  for (const { keyIds, variationId } of targeting.targetUsers) {
    if (keyIds.length === 0) continue;
    const served = serve(variationId, 'targeting_match', 'targetUsers');
    for (const keyId of keyIds) if (!targets.has(keyId)) targets.set(keyId, served);
  }
  const rules = targeting.rules.map((rule, index) => {
    const id = rule.name || String(index);
    return {
      id,
      test: compileConditions(rule.conditions, scope),
      dispatch: compileDispatch(key, rule, serve, id),
    };
  });
  const fallthrough = compileDispatch(key, targeting.fallthrough, serve);
  return {
    off,
    variants,
    values: valuesFrom(fallthrough({})),
    usesClock: false,
    decide(context, _now, trace) {
      const targeted = targets.size > 0 ? targets.get(keyOf(context)) : undefined;
      if (targeted) {
        trace?.push({ step: 'rule', matched: true, message: 'the user is targeted by key' });
        return targeted;
      }
      for (const { id, test, dispatch } of rules) {
        const matched = test(context);
        trace?.push({ step: 'rule', matched, message: `rule "${id}"` });
        if (matched) return dispatch(context, trace);
      }
      trace?.push({ step: 'default', matched: true, message: 'no rule applies' });
      return fallthrough(context, trace);
    },
  };
}
