import { type Claim, pathOf } from '@headgate/core/internal';
import type { Context } from 'koa';
import { layersOf } from './routers.ts';

/**
 * Whether the request is bound for middleware that claims it, on the app or on one of its routers' routes. It runs
 * only during maintenance, or before the client is there.
 */
export function isBoundFor(
  { app, method, originalUrl }: Context,
  claimOf: (middleware: object) => Claim | undefined,
): boolean {
  const path = pathOf(originalUrl);
  const claims = (middleware: object): boolean => claimOf(middleware)?.(method, path) === true;
  return app.middleware.some(
    (middleware) =>
      claims(middleware) ||
      layersOf(middleware).some(
        ({ stack, methods, regexp }) => stack.some(claims) && methods.includes(method) && regexp.test(path),
      ),
  );
}
