import {
  createProbes,
  HEALTH_CHECKS_OPTIONS,
  type HealthChecksOptions,
  isDraining,
} from '@headgate/core/internal';
import type {
  FastifyContextConfig,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
} from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { clientOf, PROBE } from './client.ts';
import { OwnOptions } from './own-options.ts';
import { sendAnswer } from './send-answer.ts';

const own = new OwnOptions('healthChecks', HEALTH_CHECKS_OPTIONS, { isAppWide: true });

const plugin: FastifyPluginAsync<HealthChecksOptions> = async (app, options) => {
  const probes = createProbes<FastifyRequest>(own.read(app, options).options, {
    // A probe is answered before the hook of a `featureConfig` that was registered later.
    featureConfig: (request) => request.featureConfig ?? clientOf(request.server)?.features?.forContext(),
    clients: (request) => [clientOf(request.server)],
    isDraining: (request) => isDraining(request.raw),
  });
  for (const { path, answer } of probes.all) {
    const handler = (request: FastifyRequest, reply: FastifyReply): void => {
      answer(request)
        .then((result) => sendAnswer(reply, result))
        .catch((error: unknown) => reply.send(error));
    };
    app.register(async (scope) => {
      // Hooks that the app adds later reach every route. A hook in the probe's own scope answers
      // ahead of them, so authentication cannot refuse a probe, and other routes pay nothing for it.
      scope.addHook('onRequest', handler);
      scope.route({
        method: ['GET', 'HEAD'],
        url: path,
        config: { maintenance: false, [PROBE]: true } as FastifyContextConfig,
        schema: { hide: true } as FastifySchema,
        handler,
      });
    });
  }
};

/**
 * Serves `/livez` and `/readyz`. Maintenance never blocks them. Register it before authentication.
 *
 * @example
 * await app.register(healthChecks, { checks: { database: () => pool.query('select 1') } });
 */
export const healthChecks: FastifyPluginAsync<HealthChecksOptions> = own.attachTo(
  fastifyPlugin(plugin, { name: '@headgate/health-checks', fastify: '5.x', encapsulate: true }),
);
