import {
  type CompiledFlag,
  type CompiledFlags,
  constantFlag,
  getOwn,
  outcome,
  toJson,
} from '@headgate/core/internal';
import * as z from 'zod';
import { compileEach, parse } from '../compile-each.ts';
import { fnv1a } from '../fnv.ts';
import {
  compileConditions,
  compileSegment,
  conditionsSchema,
  type Predicate,
  subjectReader,
} from './conditions.ts';

const resourcesSchema = z.array(z.looseObject({ name: z.string() })).default([]);
// Empty lists may be left out, so the etag is what tells a ruleset from any other object.
const rulesetSchema = z.object({
  etag: z.string(),
  config_flags: resourcesSchema,
  config_segments: resourcesSchema,
});

const valueSchema = z.unknown().transform((value) => toJson(value ?? null));
const flagSchema = z.object({
  spec: z.object({
    enabled: z.boolean().default(true),
    client_visible: z.boolean().default(false),
    default_value: valueSchema,
    rules: z
      .array(
        z.object({
          conditions: conditionsSchema,
          value: valueSchema,
          percentage: z.number().min(0).max(100).default(100),
          bucket_attribute: z.string().optional(),
        }),
      )
      .default([]),
  }),
});

const idOf = (name: string): string => name.slice(name.lastIndexOf('/') + 1);

function compileFlag(
  key: string,
  raw: unknown,
  segment: (id: string) => Predicate | undefined,
): CompiledFlag {
  const { spec } = parse(flagSchema, raw, 'the flag');
  const off = outcome('disabled', spec.default_value);
  const traits = { off, public: spec.client_visible };
  if (!spec.enabled) return constantFlag(off, traits);
  if (spec.rules.length === 0) return constantFlag(outcome('static', spec.default_value), traits);

  const rules = spec.rules.map(({ conditions, value, percentage, bucket_attribute }, index) => {
    const holds = compileConditions(conditions, segment);
    const subjectOf = subjectReader(bucket_attribute);
    const isInside: Predicate = (context) => {
      const subject = subjectOf(context);
      return subject !== undefined && fnv1a(`${key}:${subject}`) % 100 < percentage;
    };
    const applies: Predicate = percentage === 100 ? holds : (context) => holds(context) && isInside(context);
    return {
      applies,
      served: outcome(percentage === 100 ? 'targeting_match' : 'split', value, { ruleId: String(index) }),
    };
  });
  const otherwise = outcome('default', spec.default_value);
  return {
    ...traits,
    values: [spec.default_value, ...spec.rules.map(({ value }) => value)],
    usesClock: false,
    decide(context, _now, trace) {
      for (const { applies, served } of rules) {
        const matched = applies(context);
        trace?.push({ step: 'rule', matched, message: `rule ${served.ruleId}` });
        if (matched) return served;
      }
      return otherwise;
    },
  };
}

export function compileRuleset(data: unknown): CompiledFlags {
  const ruleset = parse(rulesetSchema, data, 'the snapshot');
  const segments = new Map(ruleset.config_segments.map((segment) => [idOf(segment.name), segment]));
  const compiled = new Map<unknown, Predicate>();
  return compileEach(
    ruleset.config_flags.map((flag) => [idOf(flag.name), flag] as const),
    (raw, key) => {
      const used = new Set<unknown>();
      const flag = compileFlag(key, raw, (id) => {
        const segment = segments.get(idOf(id));
        if (segment === undefined) return undefined;
        used.add(segment);
        if (!compiled.has(segment)) compiled.set(segment, compileSegment(segment));
        return compiled.get(segment);
      });
      return { ...flag, definition: { etag: '', config_flags: [raw], config_segments: [...used] } };
    },
    (raw) => getOwn(getOwn(raw, 'spec'), 'enabled') === false,
  );
}
