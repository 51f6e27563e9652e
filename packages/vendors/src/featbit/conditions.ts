import type { Context } from '@headgate/core';
import * as z from 'zod';
import { parse } from '../compile-each.ts';
import { OPERATORS, readList } from './operators.ts';
import { attributeReader, keyOf } from './user.ts';

export type Test = (context: Context) => boolean;

/** What the conditions of one flag can reach. */
export interface Scope {
  /** Undefined for an unknown segment, which has no members. */
  segment(id: string): Test | undefined;
  onUnknown(operator: string): void;
}

const conditionsSchema = z.array(
  z.object({ property: z.string(), op: z.string().nullish(), value: z.string().nullish() }),
);
const segmentSchema = z.object({
  included: z.array(z.string()),
  excluded: z.array(z.string()),
  rules: z.array(z.object({ conditions: z.unknown() })),
});
const MEMBERSHIP = new Map([
  ['User is in segment', true],
  ['User is not in segment', false],
]);

/** All must hold. Segments do not nest: with no `segment` in scope, every condition is on an attribute. */
export function compileConditions(raw: unknown, { segment, onUnknown }: Partial<Scope>): Test {
  const tests = parse(conditionsSchema, raw, 'a list of conditions').map(({ property, op, value }): Test => {
    const wanted = MEMBERSHIP.get(property);
    if (segment && wanted !== undefined) {
      const segments = readList(value ?? 'null').flatMap((id) => segment(id) ?? []);
      return (context) => segments.some((has) => has(context)) === wanted;
    }
    const operator = OPERATORS.get(op ?? '');
    if (!operator) onUnknown?.(op ?? '');
    if (!operator || typeof value !== 'string') return () => false;
    const holds = operator(value);
    const read = attributeReader(property);
    return (context) => holds(read(context));
  });
  return (context) => tests.every((test) => test(context));
}

export function compileSegment(raw: unknown, onUnknown: Scope['onUnknown']): Test {
  const segment = parse(segmentSchema, raw, 'a segment');
  const included = new Set(segment.included);
  const excluded = new Set(segment.excluded);
  const rules = segment.rules.map(({ conditions }) => compileConditions(conditions, { onUnknown }));
  return (context) => {
    const key = keyOf(context);
    return !excluded.has(key) && (included.has(key) || rules.some((test) => test(context)));
  };
}
