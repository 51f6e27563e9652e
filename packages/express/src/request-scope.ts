import { type Engine, type FeatureConfigSettings, mark, RequestFeatures } from '@headgate/core/internal';
import type { Application, NextFunction, Request, RequestHandler } from 'express';
import { type Router, type RouterLayer, routersOf } from './router-stack.ts';

/** One call of `featureConfig`. */
export interface Mount {
  readonly context: FeatureConfigSettings<Request>['context'];
  readonly notFound: RequestHandler | undefined;
  readonly noStore: boolean | undefined;
}

/** On a `featureConfig`, which a tracer's wrapper would hide from a search by identity. */
export const mountOf = mark<Mount>('headgateMount');

/** The routers that hold a `featureConfig`, each with its layer. A wrapper that copies no property hides either. */
export function* placesOf(app: Application, mount: Mount): Generator<{ router: Router; layer: RouterLayer }> {
  for (const router of routersOf(app)) {
    const layer = router.stack.find(({ handle }) => mountOf.of(handle) === mount);
    if (layer) yield { router, layer };
  }
}

/** On a `notFound` handler, for the same reason: the handler itself. */
export const notFoundMark = mark<RequestHandler>('headgateNotFound');

/** `req.featureConfig`, with what a closed gate needs in order to answer from where it was mounted. */
export class RequestScope extends RequestFeatures<Request> {
  readonly mount: Mount;
  /** The scope that this one replaced. */
  readonly outer: RequestScope | undefined;
  readonly app: Application;
  readonly baseUrl: string;
  readonly next: NextFunction;

  constructor(engine: Engine, mount: Mount, req: Request, next: NextFunction) {
    super(engine, mount.context, req, req.res);
    this.mount = mount;
    this.outer = scopeOf(req);
    this.app = req.app;
    this.baseUrl = req.baseUrl;
    this.next = next;
  }
}

/** Undefined also where the app has set `req.featureConfig` itself, as a test may. */
export function scopeOf(req: Request): RequestScope | undefined {
  const scope = req.featureConfig as RequestScope | undefined;
  return scope?.mount && scope;
}
