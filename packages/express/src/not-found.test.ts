import { createServer } from 'node:http';
import { featureConfig, requireFeature } from '@headgate/express';
import { memoryClient } from '@headgate/testkit/clients';
import { expressVersions } from '@headgate/testkit/frameworks/express';
import { listen } from '@headgate/testkit/frameworks/harness';
import { describe, expect, it, vi } from 'vitest';

const raise = () => (_req, _res, next) => next(Object.assign(new Error('Missing'), { status: 404 }));
const rewrite = (req, _res, next) => next(void Object.assign(req, { url: req.url.replace(/^\/en/, '') }));
const PATHS = ['/api/labs', '/api/labs/', '/api/labs?a=/b', '/api/labs/1?a=b', '/en/api/labs/1'];

describe.each(expressVersions)('an error from notFound on $name', ({ express }) => {
  const gate = requireFeature('beta');
  const mountings = {
    'on the app': (app) => app.use('/api/labs', gate),
    'in nested routers': (app) => app.use('/api', express.Router().use('/labs', express.Router().use(gate))),
    'in a router with no path': (app) => app.use(express.Router().use('/api/labs', gate)),
    'in a sub-app': (app) => app.use('/api', express().use('/labs', gate)),
  };
  const layouts = {
    'the handler that the app mounts': (features, notFound) => ['/', featureConfig({ features, notFound })],
    'a handler like it': (features) => ['/', featureConfig({ features, notFound: raise() })],
    'featureConfig on a path': (features, notFound) => ['/api', featureConfig({ features, notFound })],
  };

  async function answersOf(layout, mount) {
    const { features } = await memoryClient({ beta: false });
    const notFound = raise();
    const app = express()
      .use(rewrite)
      .use(...layout(features, notFound));
    const note = (error, req, res, next) => next(res.append('x-seen', `${req.baseUrl} ${req.url}`) && error);
    mount(app);
    app.use(notFound).use('/api', note).use(note).set('env', 'test');
    const url = await listen(createServer(app));
    const answers = [];
    for (const method of ['GET', 'OPTIONS']) {
      for (const path of PATHS) {
        const { status, headers } = await fetch(url + path, { method });
        answers.push([method, path, status, headers.get('x-seen')]);
      }
    }
    return answers;
  }

  it.each(Object.entries(layouts))(
    'reaches each error handler once, on the true URL, with %s',
    async (_name, layout) => {
      const expected = await answersOf(layout, () => {});
      for (const [where, mount] of Object.entries(mountings)) {
        expect([where, await answersOf(layout, mount)]).toEqual([where, expected]);
      }
    },
  );

  it('passes over an error handler that the app mounts behind the gate', async () => {
    const behind = vi.fn();
    const mount = (app) => app.use('/api/labs', gate, (_error, _req, res, _next) => res.send(behind()));
    const layout = layouts['the handler that the app mounts'];
    expect(await answersOf(layout, mount)).toEqual(await answersOf(layout, () => {}));
    expect(behind).not.toHaveBeenCalled();
  });

  it('ends where a handler recovers from it and leads to another gate', async () => {
    const { features } = await memoryClient({ beta: false });
    const notFound = raise();
    const app = express().set('env', 'test').use(featureConfig({ features, notFound }), gate, notFound);
    app.use((_error, _req, _res, next) => next()).use(gate);
    expect((await fetch(await listen(createServer(app)))).status).toBe(404);
  });
});
