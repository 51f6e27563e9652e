import type { Readable } from 'node:stream';
import { isRecord } from '../../base/json.ts';
import { arrivalOf, type Carrier, type Hop } from './carrier.ts';

// undici is never imported: that would replace the dispatcher of the app's own `fetch`.

/** What is called of a dispatcher. */
interface Requester {
  request(options: Hop & { signal: AbortSignal; headersTimeout: number; bodyTimeout: number }): Promise<{
    statusCode: number;
    headers: Record<string, string | string[] | undefined>;
    body: Readable;
  }>;
}

/** An undici dispatcher of any version. Its own time limits are off, since the source has its. */
export function dispatcherCarrier(dispatcher: object): Carrier {
  return async (hop, signal) => {
    const { statusCode, headers, body } = await (dispatcher as Requester).request({
      ...hop,
      signal,
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    return arrivalOf(statusCode, headers, body);
  };
}

/** Where `setGlobalDispatcher` puts it, newest version first. */
const GLOBAL_KEYS = [2, 1].map((version) => Symbol.for(`undici.globalDispatcher.${version}`));

function privateField(dispatcher: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(dispatcher).find((each) => each.description === description);
  return key && Reflect.get(dispatcher, key);
}

/**
 * Node and undici install an `Agent` with no settings when they load, and undici 8 a wrapper of the one that it has
 * under the newer key. A dispatcher that is not recognised as one of those counts as the app's.
 */
function isDefault(dispatcher: object): boolean {
  const { name, prototype } = dispatcher.constructor ?? Object;
  if (name === 'Dispatcher1Wrapper') return true;
  const options = privateField(dispatcher, 'options');
  const factory = privateField(dispatcher, 'factory') as { name?: string } | undefined;
  const isUnset = (value: unknown): boolean => value === undefined || value === Number.POSITIVE_INFINITY;
  return (
    name === 'Agent' &&
    Reflect.get(dispatcher, 'dispatch') === prototype.dispatch &&
    factory?.name === 'defaultFactory' &&
    !privateField(dispatcher, 'maxRedirections') &&
    isRecord(options) &&
    Object.values(options).every(isUnset)
  );
}

/** The global dispatcher, if the app has set one. The default is passed over, as its sockets hold the process open. */
export function appDispatcher(): object | undefined {
  return GLOBAL_KEYS.map((key): object | undefined => Reflect.get(globalThis, key)).find(
    (each) => each && !isDefault(each),
  );
}
