import type { Context, Decision, Features } from '@headgate/core';
import { attributeReader, sameJson, show } from '@headgate/core/internal';
import { reach } from '../../analysis/solver/reach.ts';
import type { Scope } from '../../analysis/solver/routes.ts';
import { describeInstant } from '../../output/describe.ts';

export interface Alternative {
  readonly value: unknown;
  readonly variant: string | undefined;
  /** The step that would serve it. */
  readonly branch: string;
  readonly changes: readonly { readonly field: string; readonly from: unknown; readonly to: unknown }[];
}

/** For each other answer, a small change to the caller that gives it. The smallest come first. */
export function alternativesFor(
  scope: Scope,
  features: Features,
  current: Decision<unknown>,
  caller: { context: Context; at: number },
  fields: readonly string[],
): Alternative[] {
  return reach(scope, features, current.key, caller)
    .reached.filter(
      ({ decision }) => decision.variant !== current.variant || !sameJson(decision.value, current.value),
    )
    .map(({ branch, context, at = caller.at, decision: { value, variant } }) => {
      const attributes = fields.map((field) => ({
        field,
        from: attributeReader(field)(caller.context),
        to: attributeReader(field)(context),
      }));
      const clock = { field: 'the time', from: describeInstant(caller.at), to: describeInstant(at) };
      return {
        value,
        variant,
        branch,
        changes: [...attributes, clock].filter(({ from, to }) => !sameJson(from, to)),
      };
    })
    .sort((a, b) => a.changes.length - b.changes.length);
}

export function describeChanges({ changes }: Alternative): string {
  return changes
    .map(({ field, from, to }) => `${field} were ${show(to)} (it is ${show(from)})`)
    .join(' and ');
}
