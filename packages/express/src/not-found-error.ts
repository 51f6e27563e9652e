import type { Request, RequestHandler, Response } from 'express';
import { notFoundMark, placesOf, type RequestScope } from './request-scope.ts';
import { leaveRouter, resumeWithUrl } from './request-url.ts';
import { layersOf, matchOf, type RouterLayer, viewOf } from './router-stack.ts';

/** A handler that recovers may lead to a gate further on, from which the request must not go round again. */
const raisedBefore = new WeakSet<Request>();

/** The `baseUrl` of the layer's router, from the one that the layer saw. */
function baseUrlAround(layer: RouterLayer, seen: string): string {
  for (let end = 0; end >= 0; end = seen.indexOf('/', end + 1)) {
    const match = matchOf(layer, seen.slice(end));
    if (typeof match === 'object' && match.prefix === seen.slice(end)) return seen.slice(0, end);
  }
  return seen;
}

/**
 * Gives an error of `notFound` to the error handlers that an unknown URL would meet, on the URL that they would see.
 * It starts from `scope`, the outermost one, so that the handlers of a gated router are left out.
 */
export function raiseNotFound(
  scope: RequestScope,
  notFound: RequestHandler,
  req: Request,
  res: Response,
  url: string,
  error: unknown,
): void {
  const { app, mount, baseUrl, next } = scope;
  const [place] = placesOf(app, mount);
  req.baseUrl = place ? baseUrlAround(place.layer, baseUrl) : baseUrl;
  const index = place?.router.stack.findLastIndex(({ handle }) => notFoundMark.of(handle) === notFound) ?? -1;
  if (!place || index < 0 || raisedBefore.has(req)) {
    resumeWithUrl(req, url, () => next(error));
    return;
  }
  raisedBefore.add(req);
  // `next` would also run the handlers between the gate and `notFound`.
  const raise: RequestHandler = (_req, _res, fail) => fail(error);
  const rest = viewOf(app, place.router, [...layersOf(app, raise), ...place.router.stack.slice(index + 1)]);
  resumeWithUrl(req, url, () =>
    rest.handle(req, res, (unhandled) => leaveRouter(req, url, () => next(unhandled))),
  );
}
