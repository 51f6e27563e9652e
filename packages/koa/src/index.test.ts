import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { eventStream } from '@headgate/core/http';
import {
  featureConfig,
  healthChecks,
  maintenanceMode,
  mount,
  requireFeature,
  whenFeature,
} from '@headgate/koa';
import { memoryClient } from '@headgate/testkit/clients';
import { listen } from '@headgate/testkit/frameworks/harness';
import { koaVersions } from '@headgate/testkit/frameworks/koa';
import { expectSameAnswers } from '@headgate/testkit/gate-probes';
import Router from '@koa/router';
import koaMount from 'koa-mount';
import request from 'supertest';
import { describe, expect, it, vi } from 'vitest';

const ok = (ctx) => {
  ctx.body = 'ok';
};
const gate = requireFeature('beta');

describe.each(koaVersions)('$name', ({ Koa }) => {
  async function serve(middleware, { flags = { beta: false }, ...options } = {}) {
    const { features } = await memoryClient(flags);
    const app = new Koa().use(featureConfig({ features, ...options }));
    for (const each of middleware) app.use(each);
    return listen(createServer(app.callback()));
  }

  describe.each([{}, { throw: true }])('with allowedMethods(%j) after the routes', (options) => {
    const withMethods = (router) => [router.routes(), router.allowedMethods(options)];

    it.each([
      ['a route', (router, ran) => router.get('/beta', gate, ran).post('/beta/:id', gate, ran)],
      ['a path', (router, ran) => router.use('/beta', gate).get('/beta', ran).post('/beta/:id', ran)],
      ['a catch-all', (router, ran) => router.all('/beta{/*rest}', gate).post('/beta', ran)],
      [
        'a nested router',
        (router, ran) => router.use('/beta', new Router().use(gate).post('/', ran).routes()),
      ],
    ])('a gate on %s reveals no method', async (_name, add) => {
      const ran = vi.fn();
      await expectSameAnswers(serve(withMethods(add(new Router(), ran))), serve(withMethods(new Router())));
      expect(ran).not.toHaveBeenCalled();
    });

    it('a closed method of an open path gets 404, or 405 where notFound is allowedMethods', async () => {
      const gated = new Router().get('/beta', ok).post('/beta', gate, ok);
      await request(await serve(withMethods(gated)))
        .post('/beta')
        .expect(404);
      await expectSameAnswers(
        serve(withMethods(gated), { notFound: gated.allowedMethods(options) }),
        serve(withMethods(new Router().get('/beta', ok))),
      );
    });
  });

  it("leaves the methods of another router's routes alone, and checks no flag for a request that one serves", async () => {
    const context = vi.fn(() => ({ userId: 'ann' }));
    const first = new Router().use(gate).post('/a', ok);
    const second = new Router().get('/a', ok);
    const routers = [first.routes(), second.routes(), second.allowedMethods()];
    const http = request(await serve(routers, { context, flags: { beta: { percentage: 0.0001 } } }));
    await http.get('/a').expect(200);
    expect(context).not.toHaveBeenCalled();
    await http.options('/a').expect('allow', 'HEAD, GET');
  });

  it.each([
    [
      'answers on the way out',
      (ctx) => ctx.status === 404 && Object.assign(ctx, { status: 404, body: { lost: true } }),
    ],
    ['throws', (ctx) => ctx.status === 404 && ctx.throw(404, 'Lost')],
  ])('a closed gate meets earlier 404 middleware that %s', async (_name, answer) => {
    const lost = (ctx, next) => next().then(() => answer(ctx));
    await expectSameAnswers(serve([lost, new Router().all('/beta', gate, ok).routes()]), serve([lost]));
  });

  it.each([
    ['on the app', (routes) => routes],
    ['under whenFeature', (routes) => whenFeature('on', routes)],
  ])('guards a router %s in every spelling that reaches its routes', async (_name, place) => {
    const routesOf = (prefix, middleware) =>
      place(new Router({ prefix }).use(middleware).get('/a', ok).routes());
    const flags = { beta: false, on: true, 'maintenance-mode': true };
    const http = request(
      await serve([routesOf('/beta', gate), routesOf('/shop', maintenanceMode())], { flags }),
    );
    await http.get('/BETA/a').expect(404);
    await http.get('/SHOP/a').expect(503);
  });

  it('guards every spelling under a tracer that hides all middleware in wrappers', async () => {
    const { features } = await memoryClient({ beta: false });
    const wrap = (inner) => (ctx, next) => inner(ctx, next);
    const router = new Router({ prefix: '/beta' }).use(wrap(gate)).get('/a', ok);
    const app = new Koa().use(wrap(featureConfig({ features }))).use(router.routes());
    await request(await listen(createServer(app.callback())))
      .get('/BETA/a')
      .expect(404);
  });

  it('falls through a router that whenFeature leaves out', async () => {
    const beta = new Router().get('/a', (ctx) => ctx.throw(418));
    await request(await serve([whenFeature('beta', beta.routes()), ok]))
      .get('/a')
      .expect(200);
  });

  it('puts the first featureConfig back for middleware on the way out', async () => {
    const { features } = await memoryClient({ beta: true });
    const report = (ctx, next) => next().then(() => ctx.set('x-beta', ctx.featureConfig.isEnabled('beta')));
    await request(await serve([report, featureConfig({ features }), gate, ok]))
      .get('/')
      .expect(200)
      .expect('x-beta', 'false');
  });

  it('counts the prefix of maintenance from a router with parameters, and spares a probe that is a route', async () => {
    const tenant = new Router({ prefix: '/:tenant' })
      .use(maintenanceMode({ prefix: '/billing' }))
      .get('/:page', ok);
    const probes = new Router().get('/livez', healthChecks());
    const flags = { 'maintenance-mode': true };
    const http = request(await serve([tenant.routes(), maintenanceMode(), probes.routes()], { flags }));
    await http.get('/acme/billing').expect(503);
    await http.get('/acme/shop').expect(200);
    await http.get('/livez').expect(200);
    await http.get('/readyz').expect(503);
  });

  it('counts paths from where koa-mount has put an app', async () => {
    const shop = new Koa()
      .use(healthChecks())
      .use(maintenanceMode({ prefix: '/billing' }))
      .use(ok);
    const http = request(await serve([koaMount('/v1', shop)], { flags: { 'maintenance-mode': true } }));
    await http.get('/v1/billing/').expect(503);
    await http.get('/v1').expect(200, 'ok');
    await http.get('/v1/livez').expect(200, { status: 'ok' });
  });

  it('mounts an endpoint on whole segments, and passes on what it leaves', async () => {
    const answer = async ({ path }) =>
      path === '/other' ? undefined : { status: 200, headers: {}, body: path };
    const http = request(await serve([mount('/admin/', { answer }), ok]));
    await http.get('/admin?a=1').expect('/');
    await http.get('/admin/a%2Fb/').expect('/a%2Fb/');
    await http.get('/admin/other').expect('ok');
    await http.get('/administer').expect('ok');
  });

  it('ends the subscription of a reader who leaves an event stream, and reports no error', async () => {
    const [stop, onError] = [vi.fn(), vi.fn()];
    const app = new Koa()
      .on('error', onError)
      .use(mount('/', { answer: async () => eventStream(() => stop) }));
    const [response] = await once(get(await listen(createServer(app.callback()))), 'response');
    await once(response, 'data');
    response.destroy();
    await expect.poll(() => stop).toHaveBeenCalled();
    expect(onError).not.toHaveBeenCalled();
  });
});

it.each([{ answer() {} }, 'admin', '/:tenant'])('mount refuses %j as a prefix', (prefix) => {
  expect(() => mount(prefix, { answer() {} })).toThrow('Option "prefix"');
});
