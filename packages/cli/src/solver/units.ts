import type { Context } from '@headgate/core';
import { attributeUses, type CheckedDocument, type Flag } from '@headgate/core/document';
import { valuesMeeting } from './attribute.ts';
import { type Solution, withAttribute } from './solve.ts';

/** The attributes that these flags hash. */
export function unitFields(flags: Iterable<Flag>, segments: CheckedDocument['segments']): string[] {
  const uses = [...flags].filter(({ killed }) => !killed).flatMap((flag) => attributeUses(flag, segments));
  return [...new Set(uses.filter(({ kind }) => kind === 'unit').map(({ field }) => field))];
}

function* idsFor(field: string, { demands }: Solution): Generator<unknown, undefined> {
  const own = demands.get(field)?.filter(({ holds }) => holds) ?? [];
  const stem = /([^.]+?)(?:[._]?id)?$/i.exec(field)?.[1] ?? 'unit';
  if (own.length === 0) for (let serial = 1; ; serial++) yield `${stem}-${serial}`;
  const seen = new Set<unknown>();
  for (let serial = 1, before = -1; seen.size > before; serial++) {
    before = seen.size;
    for (const id of valuesMeeting(demands.get(field) ?? [], String(serial))) {
      if (!seen.has(id)) yield id;
      seen.add(id);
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
