import { type Claim, type ClientSlot, mountedClient } from '@headgate/core/internal';
import type { Context } from 'hono';
import { pathWithin } from './mount-path.ts';

/** `app.route` wraps each handler of a sub-app that has its own `onError`. */
function unwrap(handler: object): object {
  const inner: object | undefined = Reflect.get(handler, '__COMPOSED_HANDLER');
  return inner ? unwrap(inner) : handler;
}

/** Whether the request is bound for middleware that claims it. */
export function isBoundFor({ req }: Context, claimOf: (handler: object) => Claim | undefined): boolean {
  return req.matchedRoutes.some(({ handler, path }) =>
    claimOf(unwrap(handler))?.(req.method, pathWithin(path, req.path)),
  );
}

/** The client of each `featureConfig` whose path the request matches. */
export function clientsOf({ req }: Context): (ClientSlot | undefined)[] {
  return req.matchedRoutes.map(({ handler }) => mountedClient.of(unwrap(handler)));
}
