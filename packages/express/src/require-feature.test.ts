import { createServer } from 'node:http';
import { featureConfig, requireFeature, whenFeature } from '@headgate/express';
import { memoryClient } from '@headgate/testkit/clients';
import { expressVersions } from '@headgate/testkit/frameworks/express';
import { listen } from '@headgate/testkit/frameworks/harness';
import { expectSameAnswers } from '@headgate/testkit/gate-probes';
import request from 'supertest';
import { describe, expect, it, vi } from 'vitest';

const ok = (_req, res) => res.send('ok');

describe.each(expressVersions)('$name', ({ express }) => {
  async function serve(mount, { notFound, flags = { beta: false, yes: true } } = {}) {
    const { features } = await memoryClient(flags);
    const app = express().disable('x-powered-by');
    app.use(featureConfig({ features, notFound }), express.json());
    mount(app, features);
    if (notFound) app.use(notFound);
    app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(`app: ${error.message}`));
    return listen(createServer(app));
  }
  const routes = (router, prefix, ...handlers) =>
    router
      .get(prefix || '/', ...handlers)
      .post(prefix || '/', ...handlers)
      .get(`${prefix}/:id`, ...handlers);
  const under = /^\/beta(\/.*)?$/;

  const mountings = {
    'app.use(path, gate, router)': (app, gate, behind) =>
      app.use('/beta', gate, routes(express.Router(), '', behind)),
    'app.use(path, gate) and later routes': (app, gate, behind) =>
      routes(app.use('/beta', gate), '/beta', behind),
    'app.use(path with a parameter, gate)': (app, gate, behind) =>
      app.use('/beta/:id', gate).use(/^\/beta\/[^/]+/, behind),
    'app.all(prefix, gate)': (app, gate, behind) => routes(app.all(under, gate), '/beta', behind),
    'app.all(prefix, gate, auth)': (app, gate, behind) => app.all(under, gate, behind).use('/beta', behind),
    'route.all(gate)': (app, gate, behind) => app.route('/beta').all(gate).get(behind).post(behind),
    'a list of handlers': (app, gate, behind) => routes(app, '/beta', [gate, behind]),
    'nested routers and a later sibling': (app, gate, behind) =>
      app.use(express.Router().use('/beta', express.Router().use(gate), behind)),
    'a router with its own error handler': (app, gate, behind) =>
      app.use(
        '/beta',
        express.Router().use(gate, (_error, req, res, _next) => behind(req, res)),
      ),
    'a gated sub-app': (app, gate, behind) => app.use('/beta', gate, routes(express(), '', behind)),
    'a gate in a sub-app': (app, gate, behind) =>
      app.use('/beta', routes(express().set('json spaces', 2).use(gate), '', behind)),
    'whenFeature(key, router)': (app, _gate, behind) =>
      app.use('/beta', whenFeature('beta', routes(express.Router(), '', behind))),
    'gated routes under whenFeature': (app, gate, behind) =>
      app.use('/beta', whenFeature('yes', routes(express.Router(), '', gate, behind))),
  };
  const notFounds = {
    'the default 404': undefined,
    'a 404 that echoes the URL': (req, res) =>
      res.status(404).json({ url: req.url, base: req.baseUrl, params: req.params }),
    'a 404 that is raised as an error': (_req, _res, next) =>
      next(Object.assign(new Error('Missing'), { status: 404 })),
    'a 404 that passes': (_req, _res, next) => next(),
  };

  describe.each(Object.entries(notFounds))('with %s', (_kind, notFound) => {
    it.each(Object.entries(mountings))('%s looks missing and runs nothing', async (_name, mount) => {
      const behind = vi.fn(ok);
      await expectSameAnswers(
        serve((app) => mount(app, requireFeature('beta'), behind), { notFound }),
        serve(() => {}, { notFound }),
      );
      expect(behind).not.toHaveBeenCalled();
    });
  });

  it('lists only the open methods of a route for OPTIONS', async () => {
    await expectSameAnswers(
      serve((app) => app.route('/beta').get(ok).post(requireFeature('beta'), ok)),
      serve((app) => app.route('/beta').get(ok)),
    );
  });

  it('runs each middleware and error handler once for OPTIONS, and leaves the router as it was', async () => {
    const ran = [];
    let layers = () => [];
    const url = await serve((app) => {
      layers = () => [...(app._router ?? app.router).stack];
      app.use((_req, _res, next) => next(ran.push('middleware') && new Error('broken')));
      app.use((error, _req, _res, next) => next(ran.push('error handler') && error));
    });
    const before = layers();

    await request(url).options('/a').expect(500, 'app: broken');
    expect(ran).toEqual(['middleware', 'error handler']);
    expect(layers()).toEqual(before);
  });

  it('hides the gated routes of a sub-app that has its own featureConfig', async () => {
    const subApp = (features) => express().disable('x-powered-by').use(featureConfig({ features }));
    await expectSameAnswers(
      serve((app, features) => app.use('/beta', routes(subApp(features), '', requireFeature('beta'), ok))),
      serve(() => {}),
    );
  });

  it('keeps the route in Allow where onDenied answers', async () => {
    const url = await serve((app) => app.post('/a', requireFeature('beta', { onDenied: ok }), ok));
    await request(url).options('/a').expect(200).expect('allow', 'POST');
  });

  it.each(['route', 'router'])('does not open when onDenied calls next(%j)', async (signal) => {
    const gate = requireFeature('beta', { onDenied: (_req, _res, next) => next(signal) });
    const url = await serve((app) => app.use(express.Router().use(gate, ok), ok));
    await request(url).get('/a').expect(404);
  });

  it('falls through a switched-off router to a later route', async () => {
    const url = await serve((app) =>
      app.use(whenFeature('beta', express.Router().get('/a', vi.fn()))).get('/a', ok),
    );
    await request(url).get('/a').expect(200, 'ok');
  });

  it('passes on the rejection of a middleware that whenFeature chose', async () => {
    const url = await serve((app) => app.use(whenFeature('yes', () => Promise.reject(new Error('broken')))));
    await request(url).get('/a').expect(500, 'app: broken');
  });
});
