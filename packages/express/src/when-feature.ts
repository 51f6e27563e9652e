import { branches, checkBranches, createGate, type GateTarget } from '@headgate/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { runHandler } from './not-found.ts';

function enter(branch: RequestHandler | undefined, req: Request, res: Response, next: NextFunction): void {
  if (branch) runHandler(branch, req, res, next);
  else next();
}

/**
 * Runs `on` while the flag is on. Otherwise it runs `off`, or falls through to whatever comes next.
 *
 * @example
 * app.use(whenFeature('limiter-v2', limiterV2, limiterV1));
 */
export function whenFeature(target: GateTarget, on: RequestHandler, off?: RequestHandler): RequestHandler {
  const gate = createGate('whenFeature', target);
  checkBranches(on, off);

  const whenFeatureMiddleware: RequestHandler = (req, res, next) => {
    const open = gate.isOpen(req.featureConfig);
    if (typeof open === 'boolean') enter(open ? on : off, req, res, next);
    else open.then((opened) => enter(opened ? on : off, req, res, next)).catch(next);
  };
  branches.put(whenFeatureMiddleware, [on, off]);
  return whenFeatureMiddleware;
}
