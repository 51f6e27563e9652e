import { branches } from '@headgate/core/internal';
import type {
  Application,
  ErrorRequestHandler,
  IRouter,
  NextFunction,
  Request,
  RequestHandler,
  Response,
} from 'express';

// The parts of a router that Express 4 and 5 share but do not document. They are used to hide closed routes, to
// find exempt middleware and to end a nested `featureConfig`, never to decide whether a gate opens.

export interface Route {
  readonly methods: Readonly<Record<string, boolean>>;
  readonly stack: readonly { readonly method?: string; readonly handle: RequestHandler }[];
}

/** What matched is in the result from `router` 2.3, and on the layer before that. */
export type Match = boolean | { readonly path: string };

export interface RouterLayer {
  handle: RequestHandler;
  route?: Route;
  readonly path?: string;
  match(path: string): Match;
}

export interface Router extends Pick<IRouter, 'use'> {
  stack: RouterLayer[];
  readonly params: object;
  readonly mergeParams?: boolean;
  handle(req: Request, res: Response, done: NextFunction): void;
}

/** A Connect app, such as Vite's middlewares, has a stack too, but no `params`. */
export function isRouter(handler: unknown): handler is Router {
  const { stack, params } = (handler ?? {}) as Partial<Router>;
  return Array.isArray(stack) && params !== undefined;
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

/** Every router of an app, its own first. Express gives no way into a sub-app. */
export function routersOf(app: Application): Iterable<Router> {
  return routersFrom(routerOf(app), new Set());
}

/** A router like `router` with other layers. Those are the app's own, so they keep their names in traces. */
export function viewOf(app: Application, router: Router, layers: readonly RouterLayer[]): Router {
  // `router` may be a wrapper, which has the properties of a router but not its methods.
  const { params, mergeParams } = router;
  return Object.assign(Object.create(routerOf(app)), { params, mergeParams, stack: [...layers] });
}

/** New layers for these handlers, in no router yet. */
export function layersOf(
  app: Application,
  ...handlers: (RequestHandler | ErrorRequestHandler)[]
): RouterLayer[] {
  const view = viewOf(app, routerOf(app), []);
  view.use(handlers);
  return view.stack;
}

/** A match with no parameters, so that no `app.param` callback runs. */
export function blankMatch(layer: RouterLayer, match: Match = { path: '' }): Match {
  const blank = { params: {}, path: '' };
  return 'params' in layer ? Boolean(Object.assign(layer, blank)) : Object.assign(match, blank, { keys: [] });
}

/** Replaces a method of a layer or route, under whichever of its two names this version of Express has. */
export function intercept<Args extends unknown[]>(
  holder: object,
  names: readonly [express5: string, express4: string],
  replacement: (original: (self: object, ...args: unknown[]) => unknown, ...args: Args) => unknown,
): void {
  const name = names.find((each) => each in holder);
  if (name === undefined) return;
  const own = Object.hasOwn(holder, name) ? Reflect.get(holder, name) : undefined;
  // Read at each call, since a tracer may patch the prototype later.
  const original = (self: object, ...args: unknown[]): unknown =>
    Reflect.apply(own ?? Object.getPrototypeOf(holder)[name], self, args);
  const value = (...args: Args): unknown => replacement(original, ...args);
  Object.defineProperty(holder, name, { value, configurable: true, writable: true });
}
