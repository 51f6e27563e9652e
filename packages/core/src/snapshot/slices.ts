// `feed.update` applies flags before it returns. A source with a large document first has the slow part of that done
// in slices. These hooks are symbols, so that they survive a copy of the feed and stay out of the public contract.
import type { Steps } from '../base/steps.ts';
import type { Origin } from '../formats/origin.ts';
import type { Feed } from './source.ts';

export const PREPARE: unique symbol = Symbol.for('headgate.prepare');
export const AT_WORK: unique symbol = Symbol.for('headgate.atWork');

export interface SlicingFeed extends Feed {
  [PREPARE]?(data: unknown, origin: Origin | undefined): Promise<void>;
  [AT_WORK]?(forMs: number): void;
}

/** On the function that a dialect opens: does the work of its next call ahead, and changes no flag. */
export interface Preparing {
  [PREPARE]?: ((data: unknown, origin: Origin | undefined) => Steps<void>) | undefined;
}

/** Makes the next `feed.update` with the same arguments quick. Never rejects. */
export async function prepareUpdate(feed: SlicingFeed, data: unknown, origin?: Origin): Promise<void> {
  await feed[PREPARE]?.(data, origin);
}

/** Says that the source has its flags at hand and is reading them, so that the start waits past its time limit. */
export function atWork(feed: SlicingFeed, forMs = 0): void {
  feed[AT_WORK]?.(forMs);
}
