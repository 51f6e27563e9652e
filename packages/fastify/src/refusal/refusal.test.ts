import { once } from 'node:events';
import { connect } from 'node:net';
import { functionSource } from '@headgate/core';
import { featureConfig, requireFeature, whenFeature } from '@headgate/fastify';
import { memoryClient, startClient } from '@headgate/testkit/clients';
import { listenFastify } from '@headgate/testkit/frameworks/fastify';
import { BODY_LIMIT_BYTES } from '@headgate/testkit/frameworks/harness';
import { expectSameAnswers, onlyFor } from '@headgate/testkit/gate-probes';
import Fastify from 'fastify';
import { describe, expect, it, vi } from 'vitest';

const ok = async () => 'ok';
const tick = () => new Promise((resolve) => setImmediate(resolve));
const echo = (name) => (request, reply) => reply.code(404).send({ name, params: request.params });

async function build(mount, client = memoryClient({ beta: false, yes: true })) {
  const { features, logs, source } = await client;
  const app = Fastify({ bodyLimit: BODY_LIMIT_BYTES });
  await app.register(featureConfig, { features });
  // It keeps `reply.sent` false for a while after an answer.
  app.addHook('onSend', tick);
  mount(app);
  return { app, logs, source };
}

const serve = async (mount, client) => listenFastify((await build(mount, client)).app);

/** A plugin at /beta in which `behind` is everything that Fastify can run. */
function gatedPlugin(app, gate, behind, prefix = '/beta') {
  const hooks = ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend'];
  async function plugin(scope) {
    scope.addHook('onRequest', gate);
    for (const name of [...hooks, 'onError', 'onResponse']) scope.addHook(name, behind);
    scope.addContentTypeParser('text/x-odd', behind);
    scope.setErrorHandler(behind).setNotFoundHandler(behind);
    scope.all(prefix ? '/' : '/beta', behind).get('/:id', behind);
  }
  app.register(plugin, { prefix });
}

const WRAPPERS = {
  'a function that shows nothing of it': (gate) =>
    function traced(...args) {
      return gate.apply(this, args);
    },
  'a continuation with gated code': (gate, behind) => (request, reply, done) =>
    gate(request, reply, () => behind().then(() => done())),
  'a promise': (gate) => (request, reply) => new Promise((resolve) => gate(request, reply, resolve)),
  'an async hook that awaits it': (gate, behind) => async (request, reply) => {
    await gate(request, reply);
    await behind();
  },
  'an async hook that does not wait for it': (gate) => async (request, reply) => {
    await tick();
    gate(request, reply, () => {});
  },
  'a hook that calls done regardless': (gate) => (request, reply, done) => {
    gate(request, reply, () => {});
    done();
  },
  whenFeature: (gate) => whenFeature('yes', gate),
};

describe.each(Object.entries(WRAPPERS))('a gate in %s', (_name, wrap) => {
  it('makes a plugin look missing, and runs nothing of it', async () => {
    const behind = vi.fn(async () => {});
    const client = memoryClient({ beta: false, yes: true });
    const base = (app) => app.setNotFoundHandler(echo('root'));
    await expectSameAnswers(
      serve((app) => gatedPlugin(base(app), wrap(requireFeature('beta'), behind), behind), client),
      serve(base),
    );
    expect(behind).not.toHaveBeenCalled();
    expect((await client).logs).toEqual([]);
  });

  it('holds the request while a flag service or onDenied is asked', async () => {
    const behind = vi.fn(async () => {});
    const client = startClient(functionSource((key) => tick().then(() => key !== 'beta')));
    const onDenied = (_request, reply) => tick().then(() => reply.code(503).send('Off'));
    const { app } = await build((app) => {
      gatedPlugin(app, wrap(requireFeature('beta', { onDenied }), behind), behind);
      app.get('/open', { preHandler: wrap(requireFeature('yes'), async () => {}) }, ok);
    }, client);

    expect(await app.inject('/beta')).toMatchObject({ statusCode: 503, body: 'Off' });
    expect(await app.inject('/open')).toMatchObject({ statusCode: 200, body: 'ok' });
    expect(behind).not.toHaveBeenCalled();
  });
});

describe('the 404 of a closed gate', () => {
  const inApi = (app, plugin) => app.register(async (scope) => void plugin(scope), { prefix: '/beta' });

  it('is that of a plugin around the route, which the gate does not cover', async () => {
    const own = (scope) => scope.setNotFoundHandler(echo('plugin'));
    const options = { onRequest: WRAPPERS['a promise'](requireFeature('beta')) };
    await expectSameAnswers(
      serve((app) => inApi(app, (scope) => own(scope).all('/', options, ok).get('/:id', options, ok))),
      serve((app) => inApi(app, own)),
    );
  });

  it('is that of a sibling on the same prefix, with its hooks and decorators', async () => {
    const sibling = (app) =>
      inApi(app, (scope) =>
        scope
          .decorateReply('page', function () {
            return this.send('the page');
          })
          .addHook(
            'onRequest',
            async (request, reply) => request.headers.authorization && reply.code(403).send(),
          )
          .setNotFoundHandler((_request, reply) => reply.page()),
      );
    await expectSameAnswers(
      serve((app) => sibling(app).all('/beta', { config: { feature: 'beta' } }, ok)),
      serve(sibling),
    );
  });

  it('passes a sibling whose own gate is closed', async () => {
    const behind = vi.fn(async () => {});
    const base = (app) => app.setNotFoundHandler(echo('root'));
    const mount = (app) => {
      base(app).put('/beta/:id', { onRequest: requireFeature('beta') }, behind);
      app.get('/beta/café', { onRequest: requireFeature('beta') }, behind);
      gatedPlugin(app, requireFeature('beta'), behind);
    };
    await expectSameAnswers(serve(mount), serve(base));
    expect(behind).not.toHaveBeenCalled();
  });

  it('stays exact for a gate that was open, or not reached, at first', async () => {
    const { app, source, logs } = await build((app) => {
      app.setNotFoundHandler(echo('root'));
      app.get('/a', { preHandler: whenFeature('beta', requireFeature('yes')) }, ok);
      app.get('/b', { onRequest: requireFeature('yes') }, ok);
    });
    for (const path of ['/a', '/b']) expect((await app.inject(path)).body).toBe('ok');
    source.set('beta', true);
    source.set('yes', false);

    for (const path of ['/a', '/b']) expect((await app.inject(path)).json().name).toBe('root');
    expect(logs).toEqual([]);
  });
});

describe('where the app’s own 404 cannot be reached', () => {
  const cases = {
    'the gated plugin has replaced it': [
      (app, behind) => gatedPlugin(app, requireFeature('beta'), behind, ''),
      'no not-found handler stands outside',
    ],
    'the gate is on the not-found handler itself': [
      (app, behind) => app.setNotFoundHandler({ preHandler: requireFeature('beta') }, behind),
      'no not-found handler stands outside',
    ],
    'the gate is called from a handler': [
      (app, behind) => {
        const gate = requireFeature('beta');
        const options = { onSend: behind, onResponse: behind };
        app.get('/beta', options, (request, reply) => gate(request, reply, behind));
      },
      'it was called from a handler',
    ],
  };

  it.each(Object.entries(cases))('sends a plain one and warns once if %s', async (_name, [mount, cause]) => {
    const behind = vi.fn(async () => {});
    const { app, logs } = await build((app) => {
      app.addHook('onRequest', async (_request, reply) => void reply.header('x-before', 'kept'));
      mount(app, behind);
    });
    const plain = await Fastify().inject('/beta');

    for (const _ of [1, 2]) {
      const headers = { 'x-before': 'kept', 'content-type': plain.headers['content-type'] };
      expect(await app.inject('/beta')).toMatchObject({ statusCode: 404, body: plain.body, headers });
    }
    expect(behind).not.toHaveBeenCalled();
    expect(logs).toEqual([
      expect.stringMatching(`^warn: .*requireFeature\\(beta\\) sent a plain 404.*${cause}`),
    ]);
  });

  it('runs nothing behind a gate that turns up in a hook that had none, and is exact from then on', async () => {
    const behind = vi.fn(async () => {});
    const gate = requireFeature('beta');
    const sometimes = async (request, reply) => request.headers.guest && gate(request, reply, () => {});
    const { app, logs } = await build((app) =>
      gatedPlugin(app.setNotFoundHandler(echo('root')), sometimes, behind),
    );
    await app.inject('/beta');
    behind.mockClear();

    const asGuest = async () => (await app.inject({ url: '/beta', headers: { guest: 'yes' } })).json();
    expect([await asGuest(), await asGuest()]).toMatchObject([{ statusCode: 404 }, { name: 'root' }]);
    expect(behind).not.toHaveBeenCalled();
    expect(logs).toHaveLength(1);
  });
});

describe('onDenied', () => {
  it.each([
    ['answers', async () => ({ off: true }), 200, '{"off":true}'],
    ['fails', () => Promise.reject(new Error('Off')), 503, 'root: Off'],
    [
      'calls callNotFound',
      (_request, reply) => reply.callNotFound(),
      404,
      '{"name":"root","params":{"*":"beta"}}',
    ],
  ])(
    'meets only the hooks and handlers outside the gate when it %s',
    async (_name, onDenied, statusCode, body) => {
      const behind = vi.fn(async () => {});
      const { app } = await build((app) => {
        app.setErrorHandler((error, _request, reply) => reply.code(503).send(`root: ${error.message}`));
        app
          .setNotFoundHandler(echo('root'))
          .addHook('onSend', async (_request, reply) => void reply.header('x-root', 'ran'));
        gatedPlugin(app, requireFeature('beta', { onDenied }), behind);
      });

      expect(await app.inject('/beta')).toMatchObject({ statusCode, body, headers: { 'x-root': 'ran' } });
      expect(behind).not.toHaveBeenCalled();
    },
  );
});

it('tells the app, and not the gated route, of a refused upload that is abandoned', async () => {
  const [parsing, outside, behind] = [vi.fn(), vi.fn(), vi.fn()];
  const hookOf = (spy) => async (_request) => void spy();
  const url = await serve((app) => {
    app.addHook('preParsing', hookOf(parsing));
    app.register(async (scope) => {
      scope.addHook('onRequest', requireFeature('beta')).addHook('onRequestAbort', hookOf(behind));
      scope.post('/beta', ok);
    });
    app.addHook('onRequestAbort', hookOf(outside));
  });
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  await once(socket, 'connect');
  socket.write(
    'POST /beta HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{',
  );
  await expect.poll(() => parsing).toHaveBeenCalled();
  socket.destroy();

  await expect.poll(() => outside).toHaveBeenCalled();
  expect(behind).not.toHaveBeenCalled();
});

it('gates a route from before featureConfig after the app’s authentication', async () => {
  const { features } = await memoryClient({ beta: onlyFor('ann') });
  const app = Fastify().get('/beta', { config: { feature: 'beta' } }, ok);
  app.register(featureConfig, { features, context: (request) => ({ userId: request.user }) });
  app.addHook(
    'onRequest',
    async (request) => void Object.assign(request, { user: request.headers.authorization }),
  );
  const statusFor = async (authorization) =>
    (await app.inject({ url: '/beta', headers: { authorization } })).statusCode;

  expect([await statusFor('bob'), await statusFor('ann'), await statusFor('bob')]).toEqual([404, 200, 404]);
});
