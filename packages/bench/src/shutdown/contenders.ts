import { once } from 'node:events';
import type { Server, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createTerminus } from '@godaddy/terminus';
import { createFeatures, memorySource } from '@headgate/core';
import * as forExpress from '@headgate/express';
import * as forFastify from '@headgate/fastify';
import closeWithGrace from 'close-with-grace';
import express, { type Express } from 'express';
import { type FastifyInstance, fastify } from 'fastify';
import { createHttpTerminator } from 'http-terminator';

const DELAY_MS = 500;
const LIMIT_MS = 8000;
const SLOW_REQUEST_MS = 1500;

const routes: Record<string, (response: ServerResponse) => unknown> = {
  '/': (response) => response.end('ok'),
  '/slow': (response) => {
    console.log('slow request running');
    return sleep(SLOW_REQUEST_MS).then(() => response.end('ok'));
  },
  '/events': (response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
};

async function listenExpress(app: Express): Promise<Server> {
  for (const [path, handler] of Object.entries(routes)) app.get(path, (_req, res) => void handler(res));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

async function listenFastify(app: FastifyInstance): Promise<Server> {
  for (const [path, handler] of Object.entries(routes)) {
    app.get(path, (_request, reply) => void handler(reply.hijack().raw));
  }
  await app.listen({ host: '127.0.0.1', port: 0 });
  return app.server;
}

/** For those with no readiness probe of their own: ready for as long as the server answers. */
const expressWithProbe = (): Express => express().get('/readyz', (_req, res) => void res.end());

const noFlags = () => createFeatures({ sources: [memorySource({ flags: {} })] });

/** Each serves the same routes and shuts down on SIGTERM. */
export const contenders: Record<string, () => Promise<Server>> = {
  async '`process.exit` on SIGTERM'() {
    process.on('SIGTERM', () => process.exit());
    return listenExpress(expressWithProbe());
  },
  async 'http-terminator'() {
    const server = await listenExpress(expressWithProbe());
    const terminator = createHttpTerminator({ server, gracefulTerminationTimeout: LIMIT_MS });
    process.on('SIGTERM', () => terminator.terminate().then(() => process.exit()));
    return server;
  },
  async 'Fastify with close-with-grace'() {
    const app = fastify().get('/readyz', async () => '');
    closeWithGrace({ delay: LIMIT_MS }, async () => void (await app.close()));
    return listenFastify(app);
  },
  async 'terminus, 500 ms delay'() {
    return createTerminus(await listenExpress(express()), {
      healthChecks: { '/readyz': async () => {} },
      beforeShutdown: () => sleep(DELAY_MS),
      timeout: LIMIT_MS,
    });
  },
  async 'Headgate on Express, 500 ms delay'() {
    const features = await noFlags();
    const server = await listenExpress(
      express().use(forExpress.featureConfig({ features }), forExpress.healthChecks()),
    );
    forExpress.gracefulShutdown(server, { features, delayMs: DELAY_MS, timeoutMs: LIMIT_MS });
    return server;
  },
  async 'Headgate on Fastify, 500 ms delay'() {
    const app = fastify();
    await app.register(forFastify.featureConfig, { features: await noFlags() });
    await app.register(forFastify.healthChecks);
    await app.register(forFastify.gracefulShutdown, { delayMs: DELAY_MS, timeoutMs: LIMIT_MS });
    return listenFastify(app);
  },
};
