import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ControlPanel } from '@headgate/control';
import type { Features } from '@headgate/core';
import {
  featureConfig,
  gracefulShutdown,
  healthChecks,
  maintenanceMode,
  mount,
  requireFeature,
  whenFeature,
} from '@headgate/fastify';
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';

const PRODUCTS = ['gate', 'weir', 'sluice', 'flume', 'culvert'];

/** Anyone can send a header: a real app takes the user from its authentication. */
function userOf(request: FastifyRequest): string | undefined {
  return request.headers['x-user']?.toString();
}

function cacheControl(value: string): (request: FastifyRequest, reply: FastifyReply) => Promise<void> {
  return async (_request, reply) => {
    reply.header('Cache-Control', value);
  };
}

/** Sends its first line at once and its last in three seconds: time enough for Ctrl+C. */
async function* slowWork(): AsyncIterable<string> {
  yield 'working\n';
  yield await sleep(3000, 'done\n');
}

export async function createApp(features: Features, panel: ControlPanel): Promise<FastifyInstance> {
  const app = Fastify();

  await app.register(featureConfig, { features, context: (request) => ({ userId: userOf(request) }) });
  await app.register(healthChecks);
  await app.register(maintenanceMode);
  await app.register(mount(panel), { prefix: '/admin' });
  await app.register(gracefulShutdown);

  const caching = whenFeature('edge-caching', cacheControl('public, max-age=60'), cacheControl('no-cache'));
  app.get('/', { onRequest: caching }, async () => ({ hello: 'Fastify' }));

  // Two ways to write a gate.
  app.get('/beta', { onRequest: requireFeature('beta') }, async () => ({ beta: 'open' }));
  app.get('/reports', { config: { feature: 'reports' } }, async (request) => ({
    reportsFor: userOf(request),
  }));

  app.get('/products', async (request) => PRODUCTS.slice(0, request.featureConfig.getValue('page-size', 2)));
  app.get('/slow', (_request, reply) => reply.type('text/plain').send(Readable.from(slowWork())));

  return app;
}
