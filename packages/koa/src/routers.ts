import { mark } from '@headgate/core/internal';
import type { Context, Middleware } from 'koa';
import { unwrapped } from './unwrapped.ts';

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
  return guards.put(unwrapped(middleware), true);
}

/** The layers of what `router.routes()` returned. None for any other middleware. */
export function layersOf(middleware: object): readonly RouterLayer[] {
  return (middleware as { router?: { stack?: RouterLayer[] } }).router?.stack ?? [];
}

function layersWithin(middleware: object | undefined): RouterLayer[] {
  if (!middleware) return [];
  const layers = layersOf(middleware);
  return [...layers, ...layers.flatMap(({ stack }) => stack).flatMap(layersWithin)];
}

/**
 * `@koa/router` 15 ignores case in a route's path, but not in the prefix of a `router.use` without a path.
 * So `/BETA` would reach the routes of a `/beta` router without meeting its gate. With `areMarksHidden`, any
 * middleware may be a gate.
 */
export function coverEverySpelling(
  middlewares: readonly (object | undefined)[],
  areMarksHidden = false,
): void {
  for (const layer of middlewares.flatMap(layersWithin)) {
    const { methods, opts, regexp, stack } = layer;
    if (methods.length > 0 || opts.sensitive || regexp.ignoreCase) continue;
    if (areMarksHidden || stack.some((each) => guards.of(each)))
      layer.regexp = new RegExp(regexp, `${regexp.flags}i`);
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
