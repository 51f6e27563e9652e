import { isRecord } from '@headgate/core/internal';
import * as z from 'zod';

export const record = z.custom<Record<string, unknown>>(isRecord, 'must be an object');

export const definitionsSchema = z.object({
  flags: z.array(z.unknown()),
  cohorts: record.nullish(),
  group_type_mapping: record.nullish(),
  property_matching_version: z.number().nullish(),
});

export const filterSchema = z.object({
  key: z.string(),
  type: z.string().nullish(),
  operator: z.string().nullish(),
  value: z.unknown().optional(),
  negation: z.boolean().nullish(),
  dependency_chain: z.array(z.string()).nullish(),
});

export const cohortSchema = z.object({ type: z.string().nullish(), values: z.array(record).nullish() });

const conditionSchema = z.object({
  properties: z.array(filterSchema).nullish(),
  rollout_percentage: z.number().nullish(),
  variant: z.string().nullish(),
  aggregation_group_type_index: z.number().nullish(),
});

const variantSchema = z.object({ key: z.string().min(1), rollout_percentage: z.number() });

export const flagSchema = z.object({
  key: z.string(),
  active: z.boolean(),
  ensure_experience_continuity: z.boolean().nullish(),
  bucketing_identifier: z.string().nullish(),
  filters: z
    .object({
      groups: z.array(conditionSchema).nullish(),
      multivariate: z.object({ variants: z.array(variantSchema).nullish() }).nullish(),
      payloads: record.nullish(),
      aggregation_group_type_index: z.number().nullish(),
      early_exit: z.boolean().nullish(),
      holdout: z.object({ id: z.number().nullish(), exclusion_percentage: z.number().nullish() }).nullish(),
      super_groups: z.array(z.unknown()).nullish(),
      feature_enrollment: z.boolean().nullish(),
    })
    .nullish(),
});

export type Definitions = z.infer<typeof definitionsSchema>;
export type Filter = z.infer<typeof filterSchema>;
export type Flag = z.infer<typeof flagSchema>;
