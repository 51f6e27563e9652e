import { type Context, HeadgateError } from '@headgate/core';
import { getOwn, type Outcome, outcome, toJson } from '@headgate/core/internal';
import * as z from 'zod';
import { parse } from '../compile-each.ts';
import { answer, conditionId } from './answer.ts';
import { requestFields } from './context.ts';
import { record } from './schema.ts';

const replySchema = z.object({
  flags: record.optional(),
  featureFlags: record.optional(),
  featureFlagPayloads: record.nullish(),
  errorsWhileComputingFlags: z.boolean().nullish(),
  quotaLimited: z.array(z.string()).nullish(),
});
const resultSchema = z.object({
  enabled: z.boolean(),
  variant: z.string().nullish(),
  reason: z.object({ code: z.string().nullish(), condition_index: z.number().nullish() }).nullish(),
  metadata: z.object({ payload: z.unknown().optional() }).nullish(),
});
const flatSchema = z.union([z.boolean(), z.string()]);
const NOT_FOUND = outcome('not_found', undefined);

/** The body of a `/flags` request for one flag, less the project's key. */
export function flagsRequest(key: string, context: Context): object {
  try {
    return {
      ...(toJson(requestFields(context)) as object),
      flag_keys_to_evaluate: [key],
      evaluation_runtime: 'server',
      // PostHog would otherwise place every caller where this server is.
      geoip_disable: true,
    };
  } catch {
    throw new HeadgateError(
      'invalid_context',
      'the context cannot be sent to PostHog, because it is not JSON',
    );
  }
}

function readResult(raw: unknown): Outcome {
  const { enabled, variant, reason, metadata } = parse(resultSchema, raw, "PostHog's answer");
  const index = reason?.condition_index;
  const ruleId = typeof index === 'number' ? conditionId(index) : undefined;
  if (enabled)
    return answer(variant ? 'split' : 'targeting_match', variant || true, ruleId, metadata?.payload);
  return reason?.code === 'out_of_rollout_bound' ? answer('split', false, ruleId) : answer('default', false);
}

/** Reads a `v=2` or a flat reply. Throws where the service failed, so that a failure never passes for "off". */
export function readFlagsReply(key: string, body: unknown): Outcome {
  const reply = parse(replySchema, body, "PostHog's answer");
  if (reply.quotaLimited?.includes('feature_flags')) {
    throw new HeadgateError('quota_limited', 'the PostHog project is over its quota of flag requests');
  }
  const flags = parse(record, reply.flags ?? reply.featureFlags, "the list of flags in PostHog's answer");
  const raw = getOwn(flags, key);
  if (getOwn(raw, 'failed') === true || (raw === undefined && reply.errorsWhileComputingFlags)) {
    throw new HeadgateError('evaluation_failed', 'PostHog could not evaluate the flag');
  }
  if (raw === undefined) return NOT_FOUND;
  if (reply.flags) return readResult(raw);
  const value = parse(flatSchema, raw, "PostHog's answer") || false;
  return answer(
    value ? 'targeting_match' : 'default',
    value,
    undefined,
    getOwn(reply.featureFlagPayloads, key),
  );
}
