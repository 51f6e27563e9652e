import cors from '@fastify/cors';
import swagger from '@fastify/swagger';
import { featureConfig, hideClosedRoutes, requireFeature, whenFeature } from '@headgate/fastify';
import { memoryClient } from '@headgate/testkit/clients';
import { listenFastify } from '@headgate/testkit/frameworks/fastify';
import { BODY_LIMIT_BYTES } from '@headgate/testkit/frameworks/harness';
import { expectSameAnswers, onlyFor } from '@headgate/testkit/gate-probes';
import Fastify from 'fastify';
import request from 'supertest';
import { describe, expect, it, vi } from 'vitest';

const ok = async () => 'ok';
const signIn = async (req) => {
  req.user = req.headers.authorization;
};

async function build(mount, { awaited = true } = {}) {
  const { features } = await memoryClient({ beta: false, yes: true, ann: onlyFor('ann') });
  const app = Fastify({ bodyLimit: BODY_LIMIT_BYTES });
  const loading = app.register(featureConfig, { features, context: (req) => ({ userId: req.user }) });
  if (awaited) await loading;
  mount(app);
  return { app, features };
}

const serve = async (mount, options) => listenFastify((await build(mount, options)).app);

function routes(app, prefix, options, handler) {
  app.get(prefix || '/', options, handler).get(`${prefix}/:id`, options, handler);
  app.post(
    prefix || '/',
    {
      ...options,
      bodyLimit: 10 * BODY_LIMIT_BYTES,
      schema: { body: { type: 'object', required: ['name'] } },
    },
    handler,
  );
}

/** App-wide hooks that show in the answer how often each ran. */
function addAppHooks(app) {
  app.register(cors, { origin: true });
  for (const stage of ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'onSend']) {
    app.addHook(stage, async (_req, reply) => {
      reply.header('x-stages', `${reply.getHeader('x-stages') ?? ''} ${stage}`.trim());
    });
  }
}

const everyHook = (hook) => ({
  preParsing: hook,
  preValidation: hook,
  preHandler: hook,
  onSend: hook,
  onResponse: hook,
  errorHandler: hook,
});

describe('fastify', () => {
  const mountings = {
    onRequest: (app, behind) =>
      routes(app, '/beta', { ...everyHook(behind), onRequest: [requireFeature('beta'), behind] }, behind),
    'config.feature': (app, behind) =>
      routes(app, '/beta', { ...everyHook(behind), onRequest: behind, config: { feature: 'beta' } }, behind),
    'a plugin with its own hooks, parser and 404': (app, behind) =>
      app.register(
        async (plugin) => {
          plugin
            .addHook('onRequest', requireFeature('beta'))
            .addHook('onRequest', behind)
            .addHook('onSend', behind);
          plugin.addContentTypeParser('text/x-odd', behind);
          plugin.setErrorHandler(behind).setNotFoundHandler(behind);
          routes(plugin, '', {}, behind);
        },
        { prefix: '/beta' },
      ),
  };

  describe.each([true, false])('with featureConfig awaited: %s', (awaited) => {
    it.each(Object.entries(mountings))(
      '%s looks missing, and the app’s later hooks run once',
      async (_name, mount) => {
        const behind = vi.fn(async () => {});
        const gated = serve(
          (app) => {
            mount(app, behind);
            addAppHooks(app);
          },
          { awaited },
        );
        await expectSameAnswers(gated, serve(addAppHooks));
        expect(behind).not.toHaveBeenCalled();
      },
    );
  });

  it.each(['preValidation', 'preHandler'])('gates at %s, after authentication there', async (stage) => {
    const behind = vi.fn(async () => {});
    const url = await serve((app) => app.get('/a', { [stage]: [signIn, requireFeature('ann'), behind] }, ok));

    await request(url)
      .get('/a')
      .set('authorization', 'bob')
      .expect(404, /Route GET:\/a not found/);
    expect(behind).not.toHaveBeenCalled();
    await request(url).get('/a').set('authorization', 'ann').expect(200);
  });

  it('skips later hooks when a gate that was open before authentication closes after it', async () => {
    const gate = requireFeature('ann', { negate: true });
    const behind = vi.fn(async () => {});
    const url = await serve((app) =>
      app.get('/a', { onRequest: gate, preHandler: [signIn, gate, behind] }, ok),
    );

    await request(url).get('/a').set('authorization', 'ann').expect(404);
    expect(behind).not.toHaveBeenCalled();
  });

  it('lets config.feature see the user from an app-wide hook', async () => {
    const url = await serve((app) =>
      app.addHook('onRequest', signIn).get('/a', { config: { feature: { all: ['yes', 'ann'] } } }, ok),
    );

    await request(url).get('/a').expect(404);
    await request(url).get('/a').set('authorization', 'ann').expect(200);
  });

  it('fails config.feature on routes outside the scope of featureConfig', async () => {
    const { features } = await memoryClient({ beta: false, yes: true });
    const behind = vi.fn(ok);
    const gated = (path) => async (scope) => void scope.get(path, { config: { feature: 'beta' } }, behind);
    const app = Fastify()
      .get('/root', { config: { feature: 'beta' } }, behind)
      .get('/plain', ok);
    app.register(gated('/earlier')).register(async (plugin) => {
      await plugin.register(featureConfig, { features });
      plugin.get('/open', { config: { feature: 'yes' } }, ok).register(gated('/closed'));
    });
    const http = request(await listenFastify(app.register(gated('/later'))));

    for (const path of ['/root', '/earlier', '/later'])
      await http.get(path).expect(500, /missing_feature_config/);
    for (const path of ['/plain', '/open']) await http.get(path).expect(200);
    for (const path of ['/closed', '/unknown']) await http.get(path).expect(404);
    expect(behind).not.toHaveBeenCalled();
  });

  it('refuses a bad config.feature when the route is added', async () => {
    await expect(build((app) => app.get('/a', { config: { feature: true } }, ok))).rejects.toThrow(
      'Option "flag"',
    );
  });

  it('does not call back other code that wraps a closed gate', async () => {
    const gate = requireFeature('beta');
    const behind = vi.fn();
    const url = await serve((app) =>
      app.get('/a', { onRequest: (req, reply, _done) => gate(req, reply, behind) }, ok),
    );

    await request(url).get('/a').expect(404);
    expect(behind).not.toHaveBeenCalled();
  });

  it.each([
    ['returns a payload', async () => 'Upgrade'],
    ['sends without returning', (_req, reply) => void reply.send('Upgrade')],
  ])('answers once when onDenied %s', async (_name, onDenied) => {
    const onSend = vi.fn(() => new Promise((resolve) => setImmediate(resolve)));
    const url = await serve((app) =>
      app.addHook('onSend', onSend).get('/a', { onRequest: requireFeature('beta', { onDenied }) }, ok),
    );

    await request(url).get('/a').expect(200, 'Upgrade');
    expect(onSend).toHaveBeenCalledOnce();
  });

  it('lets whenFeature choose async hooks', async () => {
    const url = await serve((app) => {
      app.get('/a', { onRequest: whenFeature('yes', signIn) }, async (req) => req.user);
      app.get('/b', { onRequest: whenFeature('yes', () => Promise.reject()) }, ok);
    });

    await request(url).get('/a').set('authorization', 'ann').expect(200, 'ann');
    await request(url).get('/b').expect(500);
  });

  it('decorates the instance with the client', async () => {
    const { app, features } = await build(() => {});
    expect(app.features).toBe(features);
  });

  it('leaves closed routes out of the swagger document', async () => {
    const { app } = await build(() => {});
    await app.register(swagger, { openapi: {}, transform: hideClosedRoutes });
    app.get('/plain', ok).get('/open', { onRequest: requireFeature('yes') }, ok);
    app
      .get('/hook', { preHandler: [requireFeature('ann')] }, ok)
      .get('/config', { config: { feature: 'beta' } }, ok);
    app.register(
      async (plugin) => void plugin.addHook('onRequest', requireFeature('beta')).get('/plugin', ok),
    );
    await app.ready();

    expect(Object.keys(app.swagger().paths)).toEqual(['/plain', '/open']);
  });
});
