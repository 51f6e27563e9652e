import { branches } from '@headgate/core/internal';
import type { Application, IRouter, NextFunction, Request, RequestHandler, Response } from 'express';

// The parts of a router that Express 4 and 5 share but do not document. They are used to hide closed routes, to
// find exempt middleware and to end a nested `featureConfig`, never to decide whether a gate opens.

export interface Route {
  readonly methods: Readonly<Record<string, boolean>>;
  readonly stack: readonly { readonly method?: string; readonly handle: RequestHandler }[];
}

export interface RouterLayer {
  handle: RequestHandler;
  route?: Route;
  readonly path?: string;
  /** The part of the path that matched is in the result from `router` 2.3, and on the layer before that. */
  match(path: string): boolean | { readonly path: string };
}

export interface Router extends Pick<IRouter, 'use'> {
  stack: RouterLayer[];
  handle(req: Request, res: Response, done: NextFunction): void;
}

export function isRouter(handler: unknown): handler is Router {
  return Array.isArray((handler as Partial<Router> | undefined)?.stack);
}

export function routerOf(app: Application): Router {
  // Express 4 has `_router`, and throws on reading `router`.
  return app._router ?? app.router;
}

/** How a layer takes a path. On a match, `prefix` is the part that the layer is mounted on. */
export function matchOf(
  layer: RouterLayer,
  path: string,
): 'none' | 'undecodable' | { readonly prefix: string } {
  try {
    const match = layer.match(path);
    return match ? { prefix: (match === true ? layer.path : match.path) ?? '' } : 'none';
  } catch {
    return 'undecodable';
  }
}

function* routersFrom(handler: object | undefined, seen: Set<unknown>): Generator<Router> {
  if (handler === undefined) return;
  for (const branch of branches.of(handler) ?? []) yield* routersFrom(branch, seen);
  if (!isRouter(handler) || seen.has(handler)) return;
  seen.add(handler);
  yield handler;
  for (const layer of handler.stack) if (!layer.route) yield* routersFrom(layer.handle, seen);
}

/** Every router of an app. Express gives no way into a sub-app. */
export function routersOf(app: Application): Router[] {
  return [...routersFrom(routerOf(app), new Set())];
}

/** Where `middleware` is mounted in an app. */
export function placesOf(app: Application, middleware: RequestHandler): { router: Router; index: number }[] {
  return routersOf(app).flatMap((router) =>
    router.stack.flatMap((layer, index) => (layer.handle === middleware ? [{ router, index }] : [])),
  );
}

/** A router with the same settings and parameter callbacks, and no layers yet. */
export function emptyCopyOf(router: Router): Router {
  return Object.assign(Object.create(router), { stack: [] });
}

/** Leaves the router that `next` belongs to. `next('router')` does that too, but cannot carry an error. */
function leave(router: Router, next: NextFunction, error: unknown): void {
  // Past its last layer a router only schedules its exit, so no other code sees the empty stack.
  const layers = router.stack.splice(0);
  try {
    next(error);
  } finally {
    router.stack.push(...layers);
  }
}

/**
 * Calls `next`, with `replace(req, router, layers)` serving the request in place of the layers that follow
 * `middleware`. Its own router hands the request over, so no layer before that point can be skipped.
 */
export function continueThrough(
  req: Request,
  middleware: RequestHandler,
  next: NextFunction,
  replace: (req: Request, router: Router, layers: readonly RouterLayer[]) => Router,
): void {
  const swaps = placesOf(req.app, middleware).flatMap(({ router, index }) => {
    const layer = router.stack[index + 1];
    return layer ? [{ router, index: index + 1, layer }] : [];
  });
  const restore = (): void => {
    for (const { router, index, layer } of swaps) router.stack[index] = layer;
  };
  for (const { router, index } of swaps) {
    const handover = emptyCopyOf(router);
    handover.use((request, response, routerNext) => {
      restore();
      replace(request, router, router.stack.slice(index)).handle(request, response, (error) =>
        leave(router, routerNext, error),
      );
    });
    router.stack.splice(index, 1, ...handover.stack);
  }
  try {
    next();
  } finally {
    restore();
  }
}
