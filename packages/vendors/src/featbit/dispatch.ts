import { createHash } from 'node:crypto';
import type { Context, Reason, TraceStep } from '@headgate/core';
import { type Outcome, outcome } from '@headgate/core/internal';
import * as z from 'zod';
import { parse } from '../compile-each.ts';
import { attributeReader, keyOf } from './user.ts';

export type Serve = (variationId: string, reason: Reason, ruleId?: string) => Outcome;
type Dispatch = (context: Context, trace?: TraceStep[]) => Outcome;

const dispatchSchema = z.object({
  dispatchKey: z.string().nullish(),
  variations: z.array(z.object({ id: z.string(), rollout: z.tuple([z.number(), z.number()]) })),
});

function positionOf(text: string): number {
  return Math.abs(createHash('md5').update(text).digest().readInt32LE(0)) / 2 ** 31;
}

/** Shares out the variations of a rule or, with no `ruleId`, of the fallthrough. */
export function compileDispatch(flagKey: string, raw: unknown, serve: Serve, ruleId?: string): Dispatch {
  const { dispatchKey, variations } = parse(dispatchSchema, raw, 'a rollout');
  const ranges = variations
    .map(({ id, rollout: [from, to] }) => ({ id, from, to: from === 0 && 1 - to < 1e-5 ? 1 : to }))
    .filter(({ from, to }) => from !== 0 || to !== 0);
  const [first] = ranges;
  if (first?.from === 0 && first.to === 1) {
    const served = serve(first.id, ruleId === undefined ? 'default' : 'targeting_match', ruleId);
    return () => served;
  }
  const shares = ranges.map(({ id, from, to }) => ({ from, to, served: serve(id, 'split', ruleId) }));
  const field = dispatchKey?.trim() ? dispatchKey : 'keyId';
  const read = attributeReader(field);
  const anonymous = outcome('default', undefined);
  const uncovered = outcome('error', undefined, { ruleId });
  return (context, trace) => {
    const unit = read(context);
    if (unit === '' && keyOf(context) === '') {
      trace?.push({ step: 'split', matched: false, message: `there is no ${field} to split by`, field });
      return anonymous;
    }
    const position = positionOf(flagKey + unit);
    const served = shares.find(({ from, to }) => position >= from && position <= to)?.served;
    trace?.push({
      step: 'split',
      matched: served !== undefined,
      message: served ? `${field} falls in variation ${served.variant}` : `no range covers this ${field}`,
      field,
      actual: unit,
      position: position * 100,
    });
    return served ?? uncovered;
  };
}
