// One app, in which the client and `featureConfig` are ESM while its routes are CommonJS, or the other way round.
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import swagger from '@fastify/swagger';
import { listen, listenFastify } from '@headgate/testkit';
import Router from '@koa/router';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import request from 'supertest';
import { describe, expect, it, onTestFinished } from 'vitest';

async function copyOf(load) {
  const names = ['core', 'express', 'fastify', 'koa'];
  return Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await load(`@headgate/${name}`)])),
  );
}

const esm = await copyOf((name) => import(name));
const cjs = await copyOf(createRequire(import.meta.url));

describe.each([
  ['ESM, with routes from CommonJS', esm, cjs],
  ['CommonJS, with routes from ESM', cjs, esm],
])('an app in %s', (_, app, routes) => {
  async function start(...sources) {
    const logger = { warn() {}, error() {} };
    const features = await app.core.createFeatures({
      sources: [app.core.memorySource({ flags: { beta: false } }), ...sources],
      logger,
    });
    onTestFinished(() => features.close());
    return features;
  }

  it('has errors that are instances of either class', () => {
    expect(app.core.HeadgateError).not.toBe(routes.core.HeadgateError);
    expect(() => routes.express.requireFeature({})).toThrow(app.core.HeadgateError);
    class Own extends app.core.HeadgateError {}
    expect([
      new Error('x') instanceof app.core.HeadgateError,
      new routes.core.HeadgateError('x', 'x') instanceof Own,
    ]).toEqual([false, false]);
  });

  it("hides a closed route from Express's OPTIONS and from a URL that cannot be decoded", async () => {
    const inner = express
      .Router()
      .get('/:id', routes.express.requireFeature('beta'), (_req, res) => res.end());
    const server = express()
      .set('env', 'test')
      .use(app.express.featureConfig({ features: await start() }))
      .use('/beta', inner);
    const url = await listen(createServer(server));
    await request(url).options('/beta/1').expect(404);
    await request(url).get('/beta/%zz').expect(404);
  });

  it("hides a closed route from Koa's allowed methods, and under another spelling", async () => {
    const router = new Router({ prefix: '/beta' })
      .use(routes.koa.requireFeature('beta'))
      .get('/', (ctx) => Object.assign(ctx, { body: 'open' }));
    const server = new Koa()
      .use(app.koa.featureConfig({ features: await start() }))
      .use(router.routes())
      .use(router.allowedMethods());
    const url = await listen(createServer(server.callback()));
    await request(url).post('/beta').expect(404);
    await request(url).get('/BETA').expect(404);
  });

  it("hides a closed route from Fastify's documentation, and shares its options", async () => {
    const server = Fastify();
    await server.register(app.fastify.featureConfig, { features: await start(), noStore: true });
    await server.register(swagger, { openapi: {}, transform: routes.fastify.hideClosedRoutes });
    await server.register(routes.fastify.healthChecks);
    server.get('/a', { onRequest: routes.fastify.requireFeature('beta') }, async () => 'a');
    server.get('/b', { config: { feature: 'beta' } }, async () => 'b');
    server.get('/c', { onRequest: app.fastify.requireFeature('beta', { negate: true }) }, async () => 'c');
    const url = await listenFastify(server);
    await request(url).get('/a').expect(404).expect('cache-control', 'no-store');
    await request(url).get('/readyz').expect(200);
    expect(Object.keys(server.swagger().paths)).toEqual(['/c']);
  });

  it("uses maintenance's anonymous answer when the other copy's remote source fails", async () => {
    const check = async (_key, { userId }) => (userId ? Promise.reject(new Error('down')) : true);
    const features = await start(app.core.functionSource(check, { flags: ['maintenance-mode'] }));
    const server = express().use(
      routes.express.featureConfig({ features, context: () => ({ userId: 'ada' }) }),
      routes.express.maintenanceMode(),
    );
    await request(await listen(createServer(server)))
      .get('/')
      .expect(503);
  });
});
