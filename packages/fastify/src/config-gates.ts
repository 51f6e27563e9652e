import { HeadgateError } from '@headgate/core';
import { type GateTarget, shared } from '@headgate/core/internal';
import type {
  FastifyContextConfig,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
  RouteOptions,
} from 'fastify';
import { givenClientOf } from './client.ts';
import { createGateHook, type GateHook } from './gate-hook.ts';
import { contextOf, hooksOf, type RouteContext, rootOf } from './internals.ts';
import { noteRoute } from './known-gates.ts';

/** Marks a route's `config` once its `feature` has become a hook. */
const GATED = Symbol.for('headgate.gated');

const guardedRoots = shared('fastify.guardedRoots', () => new WeakSet<FastifyInstance>());
const gatedLate = shared('fastify.gatedLate', () => new WeakSet<RouteContext>());

function needsGate(config: FastifyContextConfig | undefined): config is { feature: GateTarget } {
  return config?.feature !== undefined && !(GATED in config);
}

function configOf(request: FastifyRequest, route: RouteContext | undefined): FastifyContextConfig {
  // `routeOptions` builds an object each time it is read.
  return (route ?? request.routeOptions).config;
}

function addGate(this: FastifyInstance, route: RouteOptions): void {
  const { config, onRequest = [] } = route;
  if (needsGate(config)) {
    Object.assign(route, {
      onRequest: [createGateHook(config.feature, {}), onRequest].flat(),
      config: { ...config, [GATED]: true },
    });
  }
  noteRoute.call(this, route);
}

/** Fails a route that asks for a gate where no `featureConfig` is in force, as `requireFeature` does there. */
function refuseOutOfScope(
  request: FastifyRequest,
  _reply: FastifyReply,
  done: HookHandlerDoneFunction,
): void {
  if (!needsGate(configOf(request, contextOf(request))) || givenClientOf(request.server)) done();
  else {
    const message =
      'config.feature needs featureConfig, which is registered in a plugin that does not hold this route';
    done(new HeadgateError('missing_feature_config', message));
  }
}

/** Makes `config.feature` a gate on the routes that are added to `app` from now on. */
export function gateByConfig(app: FastifyInstance): void {
  app.addHook('onRoute', addGate);
  const root = rootOf(app);
  if (givenClientOf(root) || guardedRoots.has(root)) return;
  guardedRoots.add(root);
  root.addHook('onRequest', refuseOutOfScope);
}

/**
 * `onRoute` misses the routes that were added before `featureConfig` loaded, and they must not stay open. So their
 * first request puts the gate where it belongs. Where Fastify does not allow that, this gives a gate to run at once.
 */
export function missedGateOf(request: FastifyRequest, route: RouteContext | undefined): GateHook | undefined {
  const config = configOf(request, route);
  if (!needsGate(config) || (route && gatedLate.has(route))) return undefined;
  const gate = createGateHook(config.feature, {});
  const inherited = route && hooksOf(route.server, 'onRequest');
  if (!inherited || !route.onRequest) return gate;
  route.onRequest.splice(inherited.length, 0, gate);
  gatedLate.add(route);
  return undefined;
}
