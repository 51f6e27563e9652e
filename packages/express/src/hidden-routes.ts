import { hidingGate } from '@headgate/core/internal';
import type { Request, RequestHandler } from 'express';
import { emptyCopyOf, isRouter, matchOf, type Router, type RouterLayer } from './router-stack.ts';

function isUndecodable(path: string): boolean {
  try {
    // The result is used, or a bundler would drop the call as one with no effect.
    return typeof decodeURIComponent(path) !== 'string';
  } catch {
    return true;
  }
}

/**
 * Whether Express may answer from its route table without running a gate: it lists methods for OPTIONS, and
 * gives 400 for a parameter that it cannot decode.
 */
export function skipsGates(req: Request): boolean {
  return req.method === 'OPTIONS' || (req.url.includes('%') && isUndecodable(req.path));
}

/** The layer's gates for one method, or for any. */
function gatesOf({ route, handle }: RouterLayer, method?: string): RequestHandler[] {
  const steps = route?.stack.filter((step) => !method || !step.method || step.method === method);
  return (steps?.map((step) => step.handle) ?? [handle]).filter(
    (handler) => hidingGate.of(handler) !== undefined,
  );
}

async function closedGateOf(
  req: Request,
  gates: readonly RequestHandler[],
): Promise<RequestHandler | undefined> {
  for (const gate of gates) if (!(await hidingGate.of(gate)?.isOpen(req.featureConfig))) return gate;
  return undefined;
}

/** Runs just before a gated layer, and takes what is closed out of `layer`, which is this request's own copy. */
function screen(layer: RouterLayer): RequestHandler {
  async function hide(req: Request): Promise<RequestHandler | undefined> {
    const { route } = layer;
    const method = req.method === 'HEAD' && !route?.methods.head ? 'get' : req.method.toLowerCase();
    if (!route || route.methods._all || route.methods[method]) {
      // This gate may guard later layers too, so it answers rather than being passed over.
      return matchOf(layer, req.path) === 'undecodable'
        ? closedGateOf(req, gatesOf(layer, method))
        : undefined;
    }
    const methods: Record<string, boolean> = {};
    for (const name of Object.keys(route.methods)) {
      if (!(await closedGateOf(req, gatesOf(layer, name)))) methods[name] = true;
    }
    if (Object.keys(methods).length === 0) layer.match = () => false;
    else layer.route = Object.assign(Object.create(route), { methods });
    return undefined;
  }
  return (req, res, next) => {
    hide(req)
      .then((closed) => (closed ? closed(req, res, next) : next()))
      .catch(next);
  };
}

/** A router for one request that runs `layers` as if the closed routes among them had never been added. */
export function withoutClosedRoutes(
  req: Request,
  router: Router,
  layers = router.stack as readonly RouterLayer[],
): Router {
  const view = emptyCopyOf(router);
  for (const layer of layers) {
    const nested = isRouter(layer.handle) ? layer.handle : undefined;
    if (!(nested || gatesOf(layer).length > 0) || matchOf(layer, req.path) === 'none') {
      view.stack.push(layer);
      continue;
    }
    const copy: RouterLayer = Object.create(layer);
    if (nested) copy.handle = (_req, res, next) => withoutClosedRoutes(req, nested).handle(req, res, next);
    else view.use(screen(copy));
    view.stack.push(copy);
  }
  return view;
}
