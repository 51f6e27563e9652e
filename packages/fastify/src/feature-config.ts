import { type FeatureConfig, type Features, HeadgateError } from '@headgate/core';
import {
  type Engine,
  FEATURE_CONFIG_OPTIONS,
  type FeatureConfigSettings,
  type GateTarget,
  RequestFeatures,
  readOptions,
  shared,
  slotOf,
} from '@headgate/core/internal';
import type {
  FastifyContextConfig,
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  HookHandlerDoneFunction,
  RouteOptions,
} from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { decorateWithClient, isProbe } from './client.ts';
import { createGateHook, type GateHook, NO_STORE } from './gate-hook.ts';
import { INSTANCE } from './hide-closed-routes.ts';
import { contextOf, rootOf } from './internals.ts';
import { ownOptions } from './own-options.ts';

declare module 'fastify' {
  interface FastifyInstance {
    /** The client given to `featureConfig`. If that was a promise, reading this throws until it resolves. */
    features: Features;
  }
  interface FastifyRequest {
    /** Flag checks for this request's caller. Set by `featureConfig`. */
    featureConfig: FeatureConfig;
  }
  interface FastifyContextConfig {
    /** Gates the route, like `requireFeature` as its first `onRequest` hook. */
    feature?: GateTarget;
  }
}

/** What `featureConfig` takes. */
export type FeatureConfigOptions = FeatureConfigSettings<FastifyRequest>;

/** Marks a route's `config` once its `feature` has become a hook. */
const GATED = Symbol.for('headgate.gated');

/** Holds, on an instance, the hook of the `featureConfig` that is in force there. */
const INNERMOST = Symbol.for('headgate.innermost');

const guardedRoots = shared('fastify.guardedRoots', () => new WeakSet<FastifyInstance>());

function needsGate(config: FastifyContextConfig | undefined): config is { feature: GateTarget } {
  return config?.feature !== undefined && !(GATED in config);
}

function prepareRoute(this: FastifyInstance, route: RouteOptions): void {
  Object.assign(route, { [INSTANCE]: this });
  const { config, onRequest = [] } = route;
  if (!needsGate(config)) return;
  Object.assign(route, {
    onRequest: [createGateHook(config.feature, {}), onRequest].flat(),
    config: { ...config, [GATED]: true },
  });
}

function configOf(request: FastifyRequest): FastifyContextConfig {
  // `routeOptions` builds an object each time it is read.
  return (contextOf(request) ?? request.routeOptions).config;
}

/** Fails a route that asks for a gate where no `featureConfig` is in force, as `requireFeature` does there. */
function refuseOutOfScope(
  request: FastifyRequest,
  _reply: FastifyReply,
  done: HookHandlerDoneFunction,
): void {
  if (!needsGate(configOf(request)) || INNERMOST in request.server) done();
  else {
    const message =
      'config.feature needs featureConfig, which is registered in a plugin that does not hold this route';
    done(new HeadgateError('missing_feature_config', message));
  }
}

const plugin: FastifyPluginAsync<FeatureConfigOptions> = async (app, options) => {
  const { features, context, noStore } = readOptions<FeatureConfigOptions>(
    'featureConfig',
    ownOptions(options),
    FEATURE_CONFIG_OPTIONS,
  );
  const client = slotOf(features);
  const lateGates = new WeakMap<object, GateHook>();

  function enter(
    engine: Engine,
    request: FastifyRequest,
    reply: FastifyReply,
    done: HookHandlerDoneFunction,
  ): void {
    request.featureConfig = new RequestFeatures(engine, context, request, reply.raw);
    const config = configOf(request);
    if (!needsGate(config) || Reflect.get(request.server, INNERMOST) !== featureConfigHook) {
      done();
      return;
    }
    // `onRoute` misses the routes that were added before this plugin loaded, and they must not stay open.
    const gate = lateGates.get(config) ?? createGateHook(config.feature, {}, featureConfigHook);
    lateGates.set(config, gate);
    gate(request, reply, done);
  }

  function enterLater(request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
    client
      .engineFor(isProbe(configOf(request)))
      .then((engine) => enter(engine, request, reply, done))
      .catch(done);
  }

  function featureConfigHook(
    request: FastifyRequest,
    reply: FastifyReply,
    done: HookHandlerDoneFunction,
  ): void {
    if (client.engine) enter(client.engine, request, reply, done);
    else enterLater(request, reply, done);
  }

  decorateWithClient(app, features);
  app.decorate(INNERMOST, featureConfigHook);
  if (noStore !== undefined) app.decorate(NO_STORE, noStore);
  if (!app.hasRequestDecorator('featureConfig')) app.decorateRequest('featureConfig', null as never);
  app.addHook('onRoute', prepareRoute);
  app.addHook('onRequest', featureConfigHook);
  const root = rootOf(app);
  if (!(INNERMOST in root || guardedRoots.has(root))) {
    guardedRoots.add(root);
    root.addHook('onRequest', refuseOutOfScope);
  }
};

/**
 * Gives each request `request.featureConfig`, and gates the routes that have `config: { feature }`.
 *
 * @example
 * await app.register(featureConfig, { features, context: (request) => ({ userId: request.user?.id }) });
 */
export const featureConfig = fastifyPlugin(plugin, { name: '@headgate/feature-config', fastify: '5.x' });
