import { branches, shared } from '@headgate/core/internal';
import type { Application } from 'express';
import { isRouter, type Router, type RouterLayer, routerOf } from '../router-stack.ts';
import { gatesOf } from './layer-gates.ts';
import { Screen } from './screen.ts';

const { seenRouters, screened } = shared('express.screened', () => ({
  seenRouters: new WeakMap<Router, { readonly length: number; readonly last: RouterLayer | undefined }>(),
  screened: new WeakSet<RouterLayer>(),
}));

function routersIn(handler: object | undefined): Router[] {
  if (isRouter(handler)) return [handler];
  return (handler && branches.of(handler)?.flatMap(routersIn)) ?? [];
}

/** Looks for new layers in a nested router when a request is about to enter it, so that no request walks the whole app. */
function screenOnEntry(layer: RouterLayer, routers: readonly Router[]): void {
  const { match } = layer;
  layer.match = (path) => {
    const result = match.call(layer, path);
    if (result) for (const router of routers) screenRouter(router);
    return result;
  };
}

function screenRouter(router: Router): void {
  const { stack } = router;
  const seen = seenRouters.get(router);
  if (seen?.length === stack.length && seen.last === stack.at(-1)) return;
  seenRouters.set(router, { length: stack.length, last: stack.at(-1) });
  for (const layer of stack) {
    if (screened.has(layer)) continue;
    const routers = layer.route ? [] : routersIn(layer.handle);
    if (gatesOf(layer).length > 0) new Screen(router, layer).install();
    else if (routers.length > 0) screenOnEntry(layer, routers);
    else continue;
    screened.add(layer);
    // A `featureConfig` in a nested router finds its request there already.
    for (const nested of routers) screenRouter(nested);
  }
}

/** Makes the app's gated layers hide while they are closed. Only a router that has changed is read again. */
export function screenApp(app: Application): void {
  screenRouter(routerOf(app));
}
