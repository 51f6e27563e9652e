const { once } = require('node:events');
const { featureConfig, healthChecks, maintenanceMode, requireFeature } = require('@headgate/koa');
const { Router } = require('@koa/router');
const Koa = require('koa');

function gatedRouters(ran) {
  const behind = (_ctx, next) => ran('middleware') ?? next();
  const handler = (ctx) => Object.assign(ctx, { body: ran('handler') ?? 'unreleased' });
  const routes = (router, ...before) =>
    router
      .get('/', ...before, handler)
      .post('/', ...before, handler)
      .get('/:id', ...before, handler);
  const gate = () => requireFeature('beta');
  return [
    routes(new Router({ prefix: '/beta' }), gate(), behind),
    routes(new Router({ prefix: '/group/beta' }).use(gate()).use(behind)),
    new Router().use('/nested', routes(new Router({ prefix: '/beta' }), gate(), behind).routes()),
  ];
}

module.exports = async function serve({ variant, features, ran }) {
  const app = new Koa();
  if (variant !== 'bare') app.use(featureConfig({ features })).use(maintenanceMode()).use(healthChecks());
  // OpenTelemetry traces a function only on the first route that it is given to.
  const user = () => (ctx) => Object.assign(ctx, { body: { id: ctx.params.id } });
  const api = new Router()
    .get('/api/users/:id', user())
    .options('/api/users/:id', user())
    .get('/api/orders/:id', user());
  app.use(api.allowedMethods());
  const routers = gatedRouters(ran).map((router) => (variant === 'gated' ? router : new Router()));
  for (const router of [...routers, api]) app.use(router.routes());
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
};
