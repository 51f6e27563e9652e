import { exemptionOf, pathOf } from '@headgate/core/internal';
import type { Application, Request } from 'express';
import { isRouter, matchOf, type Router, routerOf } from './router-stack.ts';

/**
 * Whether the request is bound for middleware marked by `exemptFromMaintenance`. Middleware is never told
 * where it is mounted, so this looks ahead through the app's routers. It runs only during maintenance.
 */
export function isBoundForExempt(req: Request): boolean {
  let app: Application & { readonly parent?: Application } = req.app;
  while (app.parent) app = app.parent;
  return leadsToExempt(routerOf(app), req.method, pathOf(req.originalUrl));
}

function leadsToExempt(router: Router, method: string, path: string): boolean {
  for (const layer of router.stack) {
    const { handle } = layer;
    const claims = exemptionOf(handle);
    const match = claims || isRouter(handle) ? matchOf(layer, path) : 'none';
    // Express fails such a request here, so it reaches no middleware further on.
    if (match === 'undecodable') return false;
    if (match === 'none') continue;
    const rest = path.slice(match.prefix.replace(/\/$/, '').length) || '/';
    if (!rest.startsWith('/')) continue;
    if (claims ? claims(method, rest) : isRouter(handle) && leadsToExempt(handle, method, rest)) return true;
  }
  return false;
}
