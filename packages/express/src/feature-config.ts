import type { FeatureConfig } from '@headgate/core';
import {
  engineOf,
  FEATURE_CONFIG_OPTIONS,
  type FeatureConfigSettings,
  is,
  type OptionTable,
  readOptions,
} from '@headgate/core/internal';
import type { Application, ErrorRequestHandler, Request, RequestHandler } from 'express';
import { skipsGates, withoutClosedRoutes } from './hidden-routes.ts';
import { type Mount, RequestScope, scopeOf } from './request-scope.ts';
import { continueThrough, placesOf } from './router-stack.ts';

declare global {
  namespace Express {
    interface Request {
      /** Flag checks for this request's caller. Set by `featureConfig`. */
      featureConfig: FeatureConfig;
    }
  }
}

export interface FeatureConfigOptions extends FeatureConfigSettings<Request> {
  /** The app's handler for unknown URLs, if it has one. A closed gate answers with it. */
  readonly notFound?: RequestHandler | undefined;
}

/** Makes the routers that hold a second `featureConfig` put the first back when a request leaves them. */
function endWithRouters(app: Application, middleware: RequestHandler, mount: Mount): void {
  const restore: RequestHandler = (req, _res, next) => {
    const scope = scopeOf(req);
    if (scope?.mount === mount && scope.outer) req.featureConfig = scope.outer;
    next();
  };
  const restoreOnError: ErrorRequestHandler = (error, req, res, next) => restore(req, res, () => next(error));
  for (const { router } of placesOf(app, middleware)) router.use(restore, restoreOnError);
}

const OPTIONS: OptionTable<FeatureConfigOptions> = {
  ...FEATURE_CONFIG_OPTIONS,
  notFound: is.function,
};

/**
 * Gives each request `req.featureConfig`. Mount it before any gate.
 *
 * @example
 * app.use(featureConfig({ features, context: (req) => ({ userId: req.user?.id }) }));
 */
export function featureConfig(options: FeatureConfigOptions): RequestHandler {
  const { features, context, notFound, noStore } = readOptions('featureConfig', options, OPTIONS);
  const engine = engineOf(features);
  const mount: Mount = { engine, context, notFound, noStore };
  const nestedIn = new WeakSet<Application>();

  return function featureConfigMiddleware(req, _res, next) {
    const scope = new RequestScope(mount, req, next);
    req.featureConfig = scope;
    if (scope.outer && !nestedIn.has(scope.app)) {
      nestedIn.add(scope.app);
      endWithRouters(scope.app, featureConfigMiddleware, mount);
    }
    if (skipsGates(req)) continueThrough(req, featureConfigMiddleware, next, withoutClosedRoutes);
    else next();
  };
}
