import { failureOf, isThenable } from '@headgate/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import finalhandler from 'finalhandler';
import { mountOf, notFoundMark, type RequestScope, scopeOf } from './request-scope.ts';
import { leaveRouter, resumeWithUrl, wholeUrlOf } from './request-url.ts';
import { routerOf, viewOf } from './router-stack.ts';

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
 * Gives an error of `notFound` to the handlers that the app has after it, and to none of those between the gate and
 * there. False unless the app's own router holds both `notFound` and `featureConfig`.
 */
function raiseAfterNotFound(
  scope: RequestScope,
  notFound: RequestHandler,
  req: Request,
  res: Response,
  error: unknown,
): boolean {
  const router = routerOf(scope.app);
  const index = router.stack.findLastIndex(({ handle }) => notFoundMark.of(handle) === notFound);
  const holdsMount = router.stack.some(({ handle }) => mountOf.of(handle) === scope.mount);
  if (index < 0 || !holdsMount || scope.baseUrl !== '') return false;
  const rest = viewOf(scope.app, router, []);
  rest.use(function notFound(_req, _res, next) {
    next(error);
  });
  rest.stack.push(...router.stack.slice(index + 1));
  rest.handle(req, res, (unhandled) => leaveRouter(req, req.url, () => scope.next(unhandled)));
  return true;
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
  const baseUrlAtGate = req.baseUrl;
  const url = wholeUrlOf(req);
  Object.assign(req, { url, baseUrl: '', params: {}, route: undefined });
  const answerer = notFound;
  runHandler(answerer, req, res, (signal?: unknown) => {
    if (!scope || !isFailure(signal)) answerByDefault();
    else if (!raiseAfterNotFound(scope, answerer, req, res, signal)) {
      // From the outermost scope, so that the error handlers of a gated router do not see it.
      req.baseUrl = baseUrlAtGate.length < scope.baseUrl.length ? baseUrlAtGate : scope.baseUrl;
      resumeWithUrl(req, url, () => scope.next(signal));
    }
  });
}
