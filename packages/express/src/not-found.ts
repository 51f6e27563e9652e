import { failureOf, isThenable } from '@headgate/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import finalhandler from 'finalhandler';
import { raiseNotFound } from './not-found-error.ts';
import { type RequestScope, scopeOf } from './request-scope.ts';
import { wholeUrlOf } from './request-url.ts';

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
  const url = wholeUrlOf(req);
  Object.assign(req, { url, baseUrl: '', params: {}, route: undefined });
  runHandler(notFound, req, res, (signal?: unknown) => {
    if (scope && isFailure(signal)) raiseNotFound(scope, notFound, req, res, url, signal);
    else answerByDefault();
  });
}
