import type { Context } from '@headgate/core';
import { attributeUses, type CheckedDocument, type Flag } from '@headgate/core/internal';
import { valuesMeeting } from './attribute.ts';
import { type Solution, withAttribute } from './solve.ts';

/** The attributes that these flags hash. */
export function unitFields(flags: Iterable<Flag>, segments: CheckedDocument['segments']): string[] {
  const uses = [...flags].filter(({ killed }) => !killed).flatMap((flag) => attributeUses(flag, segments));
  return [...new Set(uses.filter(({ kind }) => kind === 'unit').map(({ field }) => field))];
}

/** A series of ids is given up after this many in a row that the conditions refuse. */
const MAX_REFUSALS = 100;

/** Different ids with which the solution stays one. There are none if it is an anonymous caller. */
function* idsFor(field: string, { demands, allowing }: Solution): Generator<unknown, undefined> {
  const isAllowed = allowing(field);
  const stem = /([^.]+?)(?:[._]?id)?$/i.exec(field)?.[1] ?? 'unit';
  const seen = new Set<unknown>();
  for (let serial = 1, refusals = 0; refusals < MAX_REFUSALS; serial++) {
    const id = `${stem}-${serial}`;
    refusals = isAllowed(id) ? 0 : refusals + 1;
    if (refusals > 0) continue;
    seen.add(id);
    yield id;
  }
  for (let serial = 1, before = -1; seen.size > before; serial++) {
    before = seen.size;
    for (const id of valuesMeeting(demands.get(field) ?? [], String(serial))) {
      if (seen.has(id) || !isAllowed(id)) continue;
      seen.add(id);
      yield id;
    }
  }
}

/** The solution's context with one unit after another. It ends early where conditions allow only a few ids. */
export function* withUnits(solution: Solution, fields: readonly string[], limit: number): Iterable<Context> {
  const ids = fields.map((field) => [field, idsFor(field, solution)] as const);
  let { context } = solution;
  for (let made = 0; made < limit; made++) {
    const previous = context;
    for (const [field, source] of ids) {
      const { done, value } = source.next();
      if (!done) context = withAttribute(context, field, value);
    }
    if (made > 0 && context === previous) return;
    yield context;
  }
}
