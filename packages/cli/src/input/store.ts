import { existsSync } from 'node:fs';
import { fileStore, type Store } from '@headgate/control';
import { redisStore } from '@headgate/redis';
import { wrongUse } from './arguments.ts';
import type { Invocation } from './invocation.ts';

/** Any URL counts, so that a mistyped one is never shown, with its password, as a path that does not exist. */
export const isUrl = (location: string): boolean => /^[a-z][\w+.-]+:\/\//i.test(location);

/** Runs `work` on the store at a path or Redis URL, and closes it. */
export async function withStore<Result>(
  invocation: Invocation,
  location: string,
  work: (store: Store) => Promise<Result>,
  { mayBeNew = false } = {},
): Promise<Result> {
  if (isUrl(location) && !/^rediss?:/i.test(location))
    throw wrongUse('The flags must be a path, or a redis:// or rediss:// URL');
  if (!isUrl(location) && !mayBeNew && !existsSync(invocation.resolve(location)))
    throw wrongUse(`${location} does not exist`);
  const store = isUrl(location)
    ? redisStore({ url: location })
    : fileStore(invocation.resolve(location), { name: location });
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
