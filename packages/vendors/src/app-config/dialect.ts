import type { Context } from '@headgate/core';
import {
  type CompiledFlag,
  type CompiledFlags,
  constantFlag,
  getOwn,
  isRecord,
  type Outcome,
  outcome,
  toJson,
} from '@headgate/core/internal';
import * as z from 'zod';
import { compileEach, parse } from '../compile-each.ts';

/** Gives the agent's flag object for one context, or undefined if it has no such flag. */
export type Evaluate = (key: string, context: Context, signal: AbortSignal) => Promise<unknown>;

const profileSchema = z.object({
  version: z.string().optional(),
  flags: z.custom<Record<string, unknown>>(isRecord, 'must be an object of flags'),
});
const flagSchema = z.object({ enabled: z.boolean(), _variant: z.string().optional() });
const NOT_FOUND = outcome('not_found', undefined);

/** A variant that is off is an answer like any other. Only a basic flag that is off is a kill. */
function read(raw: unknown, isDefault: (variant: string) => boolean): Outcome {
  const { enabled, _variant: variant } = parse(flagSchema, raw, 'the flag');
  const { _variant, enabled: _enabled, ...attributes } = raw as Record<string, unknown>;
  const value = toJson({ enabled, ...attributes });
  const payload = Object.keys(attributes).length > 0 ? toJson(attributes) : undefined;
  if (variant === undefined) return outcome(enabled ? 'static' : 'disabled', value, { payload });
  if (isDefault(variant)) return outcome('default', value, { variant, payload });
  return outcome('targeting_match', value, { variant, ruleId: variant, payload });
}

function compile(raw: unknown, key: string, version: string | undefined, evaluate: Evaluate): CompiledFlag {
  const anonymous = read(raw, () => true);
  const off = outcome('disabled', toJson({ enabled: false }));
  const flags = toJson({ [key]: raw });
  if (anonymous.variant === undefined) return constantFlag(anonymous, { definition: { flags }, off });
  return {
    // The rules are never shown, so any new version may have changed them.
    definition: { flags, version },
    off,
    values: [toJson(anonymous.value)],
    usesClock: false,
    decide: () => undefined,
    remote: {
      anonymous,
      async ask(context, signal) {
        const answer = await evaluate(key, context, signal);
        return answer === undefined ? NOT_FOUND : read(answer, (variant) => variant === anonymous.variant);
      },
    },
  };
}

/** Compiles `{ version, flags }`, where `flags` is the profile as the agent serves it with no context. */
export function compileProfile(data: unknown, evaluate: Evaluate): CompiledFlags {
  const { version, flags } = parse(profileSchema, data, 'the profile');
  return compileEach(
    Object.entries(flags),
    (raw, key) => compile(raw, key, version, evaluate),
    (raw) => getOwn(raw, 'enabled') === false,
  );
}
