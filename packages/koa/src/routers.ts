import { branches, mark } from '@headgate/core/internal';
import type { Context, Middleware } from 'koa';

/** A route or a `router.use` of `@koa/router`. The latter has no methods. */
export interface RouterLayer {
  readonly path: string | RegExp;
  readonly methods: readonly string[];
  readonly stack: readonly Middleware[];
  readonly opts: { readonly sensitive?: boolean };
  regexp: RegExp;
}

const guards = mark<true>('headgateGuard');

/** Marks middleware that no route after it may be reached without. */
export function guard(middleware: Middleware): Middleware {
  return guards.put(middleware, true);
}

/** The layers of what `router.routes()` returned. None for any other middleware. */
export function layersOf(middleware: object): readonly RouterLayer[] {
  return (middleware as { router?: { stack?: RouterLayer[] } }).router?.stack ?? [];
}

function layersWithin(middleware: object | undefined): RouterLayer[] {
  if (!middleware) return [];
  const layers = layersOf(middleware);
  const inner = branches.of(middleware) ?? layers.flatMap(({ stack }) => stack);
  return [...layers, ...inner.flatMap(layersWithin)];
}

/**
 * `@koa/router` 15 ignores case in a route's path, but not in the prefix of a `router.use` without a path.
 * So `/BETA` would reach the routes of a `/beta` router without meeting its gate.
 */
export function coverEverySpelling(app: Context['app']): void {
  for (const layer of app.middleware.flatMap(layersWithin)) {
    const { methods, opts, regexp, stack } = layer;
    if (methods.length > 0 || opts.sensitive || regexp.ignoreCase) continue;
    if (stack.some((each) => guards.of(each))) layer.regexp = new RegExp(regexp, `${regexp.flags}i`);
  }
}

/** The path pattern of the `router.use` through which this request reached `middleware`. Empty if there is none. */
export function routerPathOf(ctx: Context, middleware: Middleware): string {
  const matched: readonly RouterLayer[] | undefined = ctx.matched;
  const path = matched?.find(
    ({ stack, methods }) => stack.includes(middleware) && methods.length === 0,
  )?.path;
  // The router ends the pattern with a group that stands for the rest of the path.
  return typeof path === 'string' ? path.replace(/(\(\?:\\\/\|\$\)|\{\/\*rest\}|\(\[\^\/\]\*\))$/, '') : '';
}
