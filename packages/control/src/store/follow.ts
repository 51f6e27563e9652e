import type { Feed, Source } from '@headgate/core';
import type { Parsed } from '@headgate/core/internal';

/** The latest that a source has said. */
export type Delivery =
  { readonly data: unknown; readonly origin: Parsed['origin'] | undefined } | { readonly error: unknown };

/** Runs a source for its documents alone, without compiling them, until `signal` fires. */
export function follow(
  source: Source,
  { signal, log }: Pick<Feed, 'signal' | 'log'>,
  onDelivery: (delivery: Delivery) => void,
): { refresh(): Promise<void> } {
  let good: Delivery | undefined;
  let latest: Delivery | undefined;
  const deliver = (delivery: Delivery | undefined): boolean => {
    if (delivery && delivery !== latest && !signal.aborted) onDelivery(delivery);
    latest = delivery;
    return true;
  };
  const fail = (error: unknown): void => void deliver({ error });
  const update: Feed['update'] = (data, origin) => {
    good = { data, origin };
    return deliver(good);
  };
  const started = (async () =>
    source.start({ signal, log, update, fail, confirm: () => void deliver(good) }))().catch(fail);
  signal.addEventListener('abort', () => void started.then((handle) => handle?.close?.()).catch(fail));
  return { refresh: async () => void (await started.then((handle) => handle?.refresh?.()).catch(fail)) };
}
