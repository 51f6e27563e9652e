import { failureOf, isThenable } from '@headgate/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import finalhandler from 'finalhandler';
import { type RequestScope, scopeOf } from './request-scope.ts';

/** Calls a handler and passes its failure to `next`, which Express 4 does not do for a rejection. */
export function runHandler(handler: RequestHandler, req: Request, res: Response, next: NextFunction): void {
  try {
    const result: unknown = handler(req, res, next);
    if (isThenable(result)) result.then(undefined, (error) => next(failureOf(error)));
  } catch (error) {
    next(failureOf(error));
  }
}

/** Whether an argument of `next` is an error, not a way of carrying on. */
export function isFailure(signal: unknown): boolean {
  return Boolean(signal) && signal !== 'route' && signal !== 'router';
}

/** Undoes what entering a sub-app changed. */
function returnToApp({ app }: RequestScope, req: Request, res: Response): void {
  if (req.app === app) return;
  const { request, response } = app as unknown as { request: object; response: object };
  Object.setPrototypeOf(req, request);
  Object.setPrototypeOf(res, response);
  if (app.disabled('x-powered-by') && res.getHeader('X-Powered-By') === 'Express')
    res.removeHeader('X-Powered-By');
}

/**
 * Answers as the app does for an unknown URL. It cannot get there by calling `next`: whatever it passed,
 * some way of mounting would then run what is behind the gate.
 */
export function answerNotFound(req: Request, res: Response, noStoreOption: boolean | undefined): void {
  let scope = scopeOf(req);
  let notFound = scope?.mount.notFound;
  let noStore = noStoreOption ?? scope?.mount.noStore;
  while (scope?.outer) {
    scope = scope.outer;
    notFound ??= scope.mount.notFound;
    noStore ??= scope.mount.noStore;
  }
  if (scope) returnToApp(scope, req, res);
  if (noStore) res.setHeader('Cache-Control', 'no-store');
  const answerByDefault = finalhandler(req, res);
  if (!notFound) {
    answerByDefault();
    return;
  }
  const { url } = req;
  Object.assign(req, { url: req.originalUrl, baseUrl: '', params: {}, route: undefined });
  runHandler(notFound, req, res, (signal?: unknown) => {
    // The router puts its prefix back by itself.
    req.url = url;
    // From the outermost scope, so that the error handlers of a gated router do not see it.
    if (isFailure(signal)) scope?.next(signal);
    else answerByDefault();
  });
}
