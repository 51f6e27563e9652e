const { once } = require('node:events');
const { createRequire } = require('node:module');
const { featureConfig, healthChecks, maintenanceMode, requireFeature } = require('@headgate/express');

const requireFor4 = createRequire(require.resolve('../../express-4/package.json'));

function load(framework) {
  if (framework === 'Express 5') return require('express');
  const express = requireFor4('express');
  requireFor4('express-async-errors');
  return express;
}

function addGated(express, app, ran) {
  const behind = (name) => (_req, _res, next) => next(ran(name));
  const handler = (_req, res) => res.send(ran('handler') ?? 'unreleased');
  const failed = (error, _req, _res, next) => next(ran('error handler') ?? error);
  const routes = (...before) =>
    express
      .Router()
      .get('/', ...before, handler)
      .post('/', ...before, handler)
      .get('/:id', ...before, handler);
  const gate = requireFeature('beta');
  app.use('/beta', routes(gate, behind('middleware')));
  app.use('/group/beta', gate, behind('middleware'), routes().use(failed));
  app.use('/nested', express.Router().use('/beta', routes(gate, behind('middleware'))));
}

/** Laid out as express-generator does it, with a 404 that is raised as an error. */
module.exports = async function serve({ framework, variant, features, ran }) {
  const express = load(framework);
  const app = express();
  const notFound = (_req, _res, next) => next(Object.assign(new Error('Not found'), { status: 404 }));
  if (variant !== 'bare') app.use(featureConfig({ features, notFound }));
  app.use(require('helmet')());
  // Preflights go on to Express's own answer, which is the one that could show a route.
  app.use(require('cors')({ origin: true, preflightContinue: true }));
  app.use(require('compression')({ threshold: 0 }));
  if (variant !== 'bare') app.use(healthChecks()).use(maintenanceMode());
  app.use(
    require('express-session')({
      secret: 'for tests',
      genid: () => 'id',
      resave: false,
      saveUninitialized: true,
    }),
  );
  app.use(express.json({ limit: 1024 }));
  if (variant === 'gated') addGated(express, app, ran);
  const user = (req, res) => res.json({ id: req.params.id });
  app.use(
    '/api',
    express.Router().get('/users/:id', user).options('/users/:id', user).get('/orders/:id', user),
  );
  app.use(notFound);
  app.use((error, req, res, _next) => res.status(error.status).json({ error: error.message, url: req.url }));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
};
