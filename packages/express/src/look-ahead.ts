import { type Claim, type ClientSlot, mountedClient, pathOf } from '@headgate/core/internal';
import type { Application, Request } from 'express';
import { isRouter, matchOf, type Router, routerOf, routersOf } from './router-stack.ts';

type ClaimReader = (handler: object) => Claim | undefined;

function rootOf(app: Application & { readonly parent?: Application }): Application {
  return app.parent ? rootOf(app.parent) : app;
}

/**
 * Whether the request is bound for middleware that claims it. Middleware is never told where it is mounted, so
 * this looks ahead through the app's routers. It runs only during maintenance, or before the client is there.
 */
export function isBoundFor(req: Request, claimOf: ClaimReader): boolean {
  return leadsTo(claimOf, routerOf(rootOf(req.app)), req.method, pathOf(req.originalUrl));
}

/** The client of each `featureConfig` in the request's app, and in the one at the top. */
export function clientsOf({ app }: Request): (ClientSlot | undefined)[] {
  const routers = [...new Set([app, rootOf(app)])].flatMap((each) => [...routersOf(each)]);
  return routers.flatMap(({ stack }) => stack.flatMap(({ handle }) => mountedClient.of(handle) ?? []));
}

function leadsTo(claimOf: ClaimReader, router: Router, method: string, path: string): boolean {
  for (const layer of router.stack) {
    const { handle } = layer;
    const claims = claimOf(handle);
    const match = claims || isRouter(handle) ? matchOf(layer, path) : 'none';
    // Express fails such a request here, so it reaches no middleware further on.
    if (match === 'undecodable') return false;
    if (match === 'none') continue;
    const rest = path.slice(match.prefix.replace(/\/$/, '').length) || '/';
    if (!rest.startsWith('/')) continue;
    if (claims ? claims(method, rest) : isRouter(handle) && leadsTo(claimOf, handle, method, rest))
      return true;
  }
  return false;
}
