import type { JsonValue, Reason } from '@headgate/core';
import { type Outcome, outcome, toJson } from '@headgate/core/internal';

/** Payloads are JSON text. Other text is served as it is. */
function readPayload(raw: unknown): JsonValue | undefined {
  if (raw === undefined || raw === null || raw === '') return undefined;
  let payload = raw;
  try {
    if (typeof raw === 'string') payload = JSON.parse(raw);
  } catch {
    return String(raw);
  }
  return toJson(payload) ?? undefined;
}

/** PostHog serves false, true or a variant's key. Any variant counts as enabled. */
export function answer(reason: Reason, value: boolean | string, ruleId?: string, payload?: unknown): Outcome {
  const variant = typeof value === 'string' ? value : undefined;
  return outcome(reason, value, { enabled: value !== false, variant, ruleId, payload: readPayload(payload) });
}

/** Numbered from 1, as in PostHog's editor. */
export const conditionId = (index: number): string => `condition-${index + 1}`;
