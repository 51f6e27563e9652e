import { createGate, type GateOptions, type GateTarget, hidingGate } from '@headgate/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { answerNotFound, isFailure, runHandler } from './not-found.ts';

/** What `requireFeature` takes. */
export interface RequireFeatureOptions extends GateOptions {
  /** Answers in place of the 404. Its `next()` gives the 404: it never opens the gate. */
  readonly onDenied?: RequestHandler | undefined;
}

/** Fits any route, and leaves the types that Express infers for the route's parameters alone. */
export type GateMiddleware = <Params, Query>(
  req: Request<Params, unknown, unknown, Query>,
  res: Response,
  next: NextFunction,
) => void;

/**
 * Lets a request through while the flag is on, and otherwise answers as for an unknown URL.
 *
 * @example
 * app.get('/beta', requireFeature('beta'), handler);
 */
export function requireFeature(target: GateTarget, options: RequireFeatureOptions = {}): GateMiddleware {
  const gate = createGate('requireFeature', target, options);
  const { onDenied, noStore } = options;

  function deny(req: Request, res: Response, next: NextFunction): void {
    if (!onDenied) answerNotFound(req, res, noStore);
    else {
      runHandler(onDenied, req, res, (signal?: unknown) =>
        isFailure(signal) ? next(signal) : answerNotFound(req, res, noStore),
      );
    }
  }

  const requireFeatureMiddleware: RequestHandler = (req, res, next) => {
    const open = gate.isOpen(req.featureConfig);
    if (open === true) next();
    else if (open === false) deny(req, res, next);
    else open.then((opened) => (opened ? next() : deny(req, res, next))).catch(next);
  };
  if (!onDenied) hidingGate.put(requireFeatureMiddleware, gate);
  return requireFeatureMiddleware as GateMiddleware;
}
