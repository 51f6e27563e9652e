import { exemptionOf, pathOf } from '@headgate/core/http';
import type { Request } from 'express';

/** What Express 4 and 5 both keep for each piece of mounted middleware. */
interface Layer {
  readonly handle: object & Partial<Router>;
  readonly path?: string;
  /** The part of the path that matched is in the result from `router` 2.3, and on the layer before that. */
  match(path: string): boolean | { readonly path: string };
}

interface Router {
  readonly stack: readonly Layer[];
}

/** Express 4 has `_router`, and throws if `router` is read. */
interface App {
  readonly _router?: Router;
  readonly router: Router;
  readonly parent?: App;
}

/**
 * Whether the request is bound for middleware marked by `exemptFromMaintenance`. Middleware is never told
 * where it is mounted, so this looks ahead through the app's routers. It runs only during maintenance.
 */
export function isBoundForExempt(req: Request): boolean {
  let app = req.app as unknown as App;
  while (app.parent) app = app.parent;
  try {
    return leadsToExempt((app._router ?? app.router).stack, req.method, pathOf(req.originalUrl));
  } catch {
    // `match` throws on a parameter that cannot be decoded. Such a request reaches no middleware behind it.
    return false;
  }
}

function leadsToExempt(stack: readonly Layer[], method: string, path: string): boolean {
  return stack.some((layer) => {
    const claims = exemptionOf(layer.handle);
    const inner = layer.handle.stack;
    const match = (claims || Array.isArray(inner)) && layer.match(path);
    if (!match) return false;
    const mountPath = match === true ? layer.path : match.path;
    const rest = path.slice(mountPath?.replace(/\/$/, '').length) || '/';
    if (!rest.startsWith('/')) return false;
    return claims ? claims(method, rest) : leadsToExempt(inner ?? [], method, rest);
  });
}
