import { fileStore, type Store } from '@headgate/control';
import { redisStore } from '@headgate/redis';

/** The store at a location, as `--flags` takes it. For child processes, which cannot import the test runner. */
export const storeAt = (location: string): Store =>
  location.startsWith('redis:') ? redisStore({ url: location }) : fileStore(location);
