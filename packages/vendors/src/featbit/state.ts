import { getOwn } from '@headgate/core/internal';
import * as z from 'zod';
import { parse } from '../compile-each.ts';

/** All that has been synced, archived flags included: their times keep an older patch from bringing them back. */
export interface State {
  readonly featureFlags: readonly { readonly key: string }[];
  readonly segments: readonly { readonly id: string }[];
}

export const stateSchema: z.ZodType<State> = z.object({
  featureFlags: z.array(z.looseObject({ key: z.string() })),
  segments: z.array(z.looseObject({ id: z.string() })),
});
const messageSchema = z.object({ data: z.looseObject({ eventType: z.enum(['full', 'patch']) }) });

const changedAt = (item: unknown): number => Date.parse(String(getOwn(item, 'updatedAt')));

function patch<Item>(
  synced: readonly Item[],
  changes: readonly Item[],
  idOf: (item: Item) => string,
): Item[] {
  const items = new Map(synced.map((item) => [idOf(item), item]));
  for (const change of changes) {
    // A comparison with NaN is false, so a new item, or one whose time is unreadable, is taken.
    const outdated = changedAt(change) <= changedAt(items.get(idOf(change)));
    if (!outdated) items.set(idOf(change), change);
  }
  return [...items.values()];
}

export function applyMessage(synced: State, message: unknown): State {
  const { data } = parse(messageSchema, message, 'the response');
  const sent = parse(stateSchema, data, 'the response');
  if (data.eventType === 'full') return sent;
  return {
    featureFlags: patch(synced.featureFlags, sent.featureFlags, ({ key }) => key),
    segments: patch(synced.segments, sent.segments, ({ id }) => id),
  };
}

/** In epoch milliseconds. 0, where nothing has been synced, asks FeatBit for everything. */
export function latestChange({ featureFlags, segments }: State): number {
  return [...featureFlags, ...segments].reduce((latest, item) => Math.max(latest, changedAt(item) || 0), 0);
}
