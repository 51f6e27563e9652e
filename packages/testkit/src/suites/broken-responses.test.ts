import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { connect, constants, createServer as createHttp2Server } from 'node:http2';
import { PassThrough, pipeline, Readable } from 'node:stream';
import { guardRollout } from '@headgate/control';
import { gracefulShutdown } from '@headgate/core/http';
import * as forExpress from '@headgate/express';
import * as forFastify from '@headgate/fastify';
import * as forHono from '@headgate/hono';
import * as forKoa from '@headgate/koa';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { fastify } from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import Koa2 from 'koa2';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { memoryClient } from '../clients.ts';
import { IN_PROCESS } from '../shutdown/fixtures/settings.ts';

const koa = (App) => (features, handle) =>
  Object.assign(new App(), { silent: true })
    .use(forKoa.featureConfig({ features }))
    .use(async (ctx) => {
      ctx.status = 200;
      ctx.body = await handle(ctx.featureConfig, ctx.res);
    })
    .callback();

/** Each gives a request listener, which sends the stream that `handle` resolves to in the framework's own way. */
const apps = {
  express: (features, handle) =>
    express()
      .use(forExpress.featureConfig({ features }))
      .use(async (req, res) => pipeline(await handle(req.featureConfig, res), res, () => {})),
  async fastify(features, handle) {
    const app = fastify();
    await app.register(forFastify.featureConfig, { features });
    await app.get('/', (request, reply) => handle(request.featureConfig, reply.raw)).ready();
    return app.routing;
  },
  koa: koa(Koa),
  koa2: koa(Koa2),
  hono(features, handle) {
    const app = new Hono()
      .use(forHono.featureConfig({ features }))
      .get('/', async (c) => c.body(Readable.toWeb(await handle(c.var.featureConfig, c.env.outgoing))));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

/** Each resolves, once some of the body has come, to the ways in which that client can leave. */
const protocols = {
  'HTTP/1': {
    create: createServer,
    async open(url) {
      const request = get(url, { agent: false }).on('error', () => {});
      const [response] = await once(request, 'response');
      await once(
        response.on('error', () => {}),
        'data',
      );
      return { close: () => request.destroy(), reset: () => request.socket.resetAndDestroy() };
    },
  },
  'HTTP/2': {
    create: createHttp2Server,
    async open(url) {
      const session = connect(url).on('error', () => {});
      const stream = session.request().on('error', () => {});
      stream.on('close', () => session.close());
      await once(stream, 'data');
      return { close: () => stream.close(constants.NGHTTP2_CANCEL), reset: () => session.destroy() };
    },
  },
};

const upstreamReset = () => Object.assign(new Error('reset'), { code: 'ECONNRESET', syscall: 'read' });
const stacks = Object.keys(apps).flatMap((name) =>
  (name === 'express' ? ['HTTP/1'] : ['HTTP/1', 'HTTP/2']).map((protocol) => [name, protocol]),
);

describe.each(stacks)('a guard in %s over %s', (name, protocol) => {
  /** Two half-sent responses, which trip the guard if both fail. */
  async function halfSent({ writesItself = false } = {}) {
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => quiet.mockRestore());
    const { features } = await memoryClient({ f: true });
    const trips = [];
    const onTrip = ({ exposed }) => trips.push(exposed);
    guardRollout(features, 'f', { observeOnly: true, minRequests: 1, maxErrorRate: 1e-9, onTrip });
    const exchanges = [];
    const listener = await apps[name](features, async (featureConfig, response) => {
      featureConfig.isEnabled('f');
      const body = new PassThrough();
      const closed = new Promise((resolve) => response.once('close', resolve));
      return new Promise((resolve, reject) => {
        exchanges.push({ body, response, closed, reject });
        (writesItself ? response : body).write('<html>');
        if (!writesItself) resolve(body);
      });
    });
    const server = protocols[protocol].create(listener);
    const shutdown = gracefulShutdown(server, { ...IN_PROCESS, timeoutMs: 1 });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const open = () => protocols[protocol].open(`http://127.0.0.1:${server.address().port}`);
    const clients = await Promise.all([open(), open()]);
    onTestFinished(async () => {
      for (const client of clients) client.close();
      await shutdown.shutdown();
    });
    const closed = Promise.all(exchanges.map((each) => each.closed));
    return { trips, exchanges, clients, closed, shutdown };
  }

  it.each([
    ['a stream that fails', ({ body }) => body.destroy(upstreamReset())],
    ['a response that is destroyed', ({ response }) => response.destroy()],
    ['a handler that throws after its first write', ({ reject }) => reject(new Error('broken')), true],
  ])('counts %s', async (_, breakOff, writesItself = false) => {
    const { trips, exchanges } = await halfSent({ writesItself });
    for (const exchange of exchanges) breakOff(exchange);
    await expect.poll(() => trips).toEqual([{ requests: 2, failures: 2 }]);
  });

  it.each(['close', 'reset'])('does not count clients that %s the connection', async (way) => {
    const { trips, clients, closed } = await halfSent();
    for (const client of clients) client[way]();
    await closed;
    expect(trips).toEqual([]);
  });

  it('does not count what a shutdown cuts', async () => {
    const { trips, closed, shutdown } = await halfSent();
    await Promise.all([shutdown.shutdown(), closed]);
    expect(trips).toEqual([]);
  });
});
