import { createServer } from 'node:http';
import { functionSource, memorySource } from '@headgate/core';
import { featureConfig, requireFeature } from '@headgate/express';
import { memoryClient, startClient } from '@headgate/testkit/clients';
import { expressVersions } from '@headgate/testkit/frameworks/express';
import { listen } from '@headgate/testkit/frameworks/harness';
import { expectSameAnswers, onlyFor } from '@headgate/testkit/gate-probes';
import fc from 'fast-check';
import request from 'supertest';
import { describe, expect, it, vi } from 'vitest';

const ok = (_req, res) => res.send('ok');
const signIn = (req, _res, next) =>
  setImmediate(() => next(void Object.assign(req, { user: req.headers.authorization })));
// No two questions are alike, so no answer of the service can be used twice.
const context = (req) => ({ userId: req.user, nonce: Math.random() });
const stackOf = (app) => (app._router ?? app.router).stack;

const { step } = fc.letrec((tie) => ({
  route: fc.record({
    path: fc.constantFrom('/a', '/:id', '/a/:id'),
    flagByMethod: fc.dictionary(
      fc.constantFrom('get', 'post', 'put'),
      fc.constantFrom(null, 'on', 'off', 'remote-on', 'remote-off'),
      { minKeys: 1 },
    ),
  }),
  group: fc.record({
    prefix: fc.constantFrom('/', '/a'),
    kind: fc.constantFrom('router', 'app'),
    steps: fc.array(tie('step'), { minLength: 1, maxLength: 3 }),
  }),
  step: fc.oneof({ maxDepth: 2 }, tie('route'), tie('route'), tie('group'), fc.constant({ passes: true })),
}));

describe.each(expressVersions)('$name', ({ express }) => {
  const client = () =>
    startClient([
      memorySource({ flags: { on: true, off: false, ann: onlyFor('ann') } }),
      functionSource(
        async (key, { userId }) => key === 'remote-on' || (key === 'remote-ann' && userId === 'ann'),
      ),
    ]);
  const appOf = (features) => express().use(featureConfig({ features, context }), signIn);
  const serve = (app) => listen(createServer(app));

  /** With `isGated`, closed routes are there behind their gates. Without, they are left out. */
  function add(router, steps, isGated) {
    for (const { path, flagByMethod, prefix, kind, steps: inner, passes } of steps) {
      if (passes) router.use(signIn);
      else if (inner) router.use(prefix, add(kind === 'app' ? express() : express.Router(), inner, isGated));
      else {
        const kept = Object.entries(flagByMethod).filter(([, flag]) => isGated || !flag?.endsWith('off'));
        const route = kept.length > 0 && router.route(path);
        for (const [method, flag] of kept) route[method](isGated && flag ? requireFeature(flag) : [], ok);
      }
    }
    return router;
  }

  it('answers OPTIONS in any app as if the closed routes had never been added', async () => {
    const { features } = await client();
    const pair = {};
    const url = await serve((req, res) => pair[req.headers.app](req, res));
    const answersOf = (app) =>
      Promise.all(
        ['/a', '/a/a', '/a/a/b', '/%zz', '/a/%zz'].map(async (path) => {
          const response = await fetch(url + path, { method: 'OPTIONS', headers: { app } });
          await response.text();
          return [path, response.status, response.headers.get('allow')];
        }),
      );
    const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 5 }), async (steps) => {
      pair.gated = add(appOf(features).set('env', 'test'), steps, true);
      pair.without = add(express().set('env', 'test'), steps, false);
      expect(await answersOf('gated')).toEqual(await answersOf('without'));
    });
    await fc.assert(property, { seed: 13, numRuns: 40 });
  });

  it.each(['ann', 'remote-ann'])('decides on %s for the caller as known at the route', async (flag) => {
    const loaded = vi.fn((_req, _res, next) => next());
    const app = appOf((await client()).features).set('env', 'test');
    const http = request(await serve(app.param('id', loaded).post('/a/:id', requireFeature(flag), ok)));

    await http.options('/a/1').set('authorization', 'ann').expect(200).expect('allow', 'POST');
    await http.options('/a/1').set('authorization', 'bob').expect(404);
    await http.post('/a/%zz').set('authorization', 'ann').expect(400);
    await http.post('/a/%zz').set('authorization', 'bob').expect(404);
    expect(loaded).not.toHaveBeenCalled();
  });

  it('runs each later handler once, on the true URL, when it fails after waiting for a flag service', async () => {
    const seen = [];
    const note = (error, req, _res, next) => next(seen.push(req.url) && error);
    const api = express.Router().post('/a', requireFeature('remote-on'), ok);
    api.use((_req, _res, next) => next(new Error('broken')), note);
    const app = appOf((await client()).features).set('env', 'test');

    await request(await serve(app.use('/api', api).use(note)))
      .options('/api/a?b')
      .expect(500);
    expect(seen).toEqual(['/a?b', '/api/a?b']);
  });

  it('hides routes that are added while the app runs', async () => {
    const nested = express.Router();
    const app = appOf((await client()).features).use('/api', express.Router().use('/v1', nested));
    const http = request(await serve(app));
    await http.options('/api/v1/a').expect(404);

    nested.post('/a', requireFeature('off'), ok);
    app.post('/b', requireFeature('off'), ok);
    await http.options('/api/v1/a').expect(404);
    await http.options('/b').expect(404);
  });

  it('reads nothing of the route table for a preflight that is answered before it', async () => {
    const app = appOf((await client()).features).use((_req, res) => res.sendStatus(204));
    app.get('/plain', ok).get('/gated', requireFeature('off'), ok).get('/last', ok);
    const http = request(await serve(app));
    await http.options('/plain').expect(204);
    const stack = stackOf(app);
    const touched = vi.fn();
    const watch = (layer) => new Proxy(layer, { get: (target, name) => touched(name) ?? target[name] });
    stack.splice(-3, 2, ...stack.slice(-3, -1).map(watch));
    Object.freeze(stack);

    await http.options('/plain').expect(204);
    await http.options('/gated').expect(204);
    expect(touched).not.toHaveBeenCalled();
  });

  it('passes over a Connect app, whose layers are of another kind', async () => {
    const connectApp = Object.assign((_req, _res, next) => next(), { stack: [{ route: '/a', handle: ok }] });
    const app = appOf((await client()).features)
      .use(connectApp)
      .post('/a', ok);
    await request(await serve(app))
      .options('/a')
      .expect(200)
      .expect('allow', 'POST');
  });

  it('knows gates, routers and featureConfig through wrappers that copy properties', async () => {
    const wrap = (inner) => Object.assign((req, res, next) => inner(req, res, next), inner);
    const [outer, inner] = await Promise.all([true, false].map((beta) => memoryClient({ beta })));
    const router = express.Router().use(wrap(featureConfig({ features: inner.features })));
    const base = (app) => app.use((req, res) => res.json(req.featureConfig.isEnabled('beta')));
    const start = () =>
      express().use(
        wrap(featureConfig({ features: outer.features, notFound: (_req, res) => res.json(true) })),
      );
    router.get('/:id', wrap(requireFeature('beta')), ok);

    await expectSameAnswers(serve(base(start().use('/beta', wrap(router)))), serve(base(start())));
  });
});
