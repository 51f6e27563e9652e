import cors from '@fastify/cors';
import { featureConfig, maintenanceMode, requireFeature } from '@headgate/fastify';
import { memoryClient } from '@headgate/testkit/clients';
import { listenFastify } from '@headgate/testkit/frameworks/fastify';
import { expectSameAnswers } from '@headgate/testkit/gate-probes';
import Fastify from 'fastify';
import { describe, expect, it, vi } from 'vitest';

const unauthorized = () => Promise.reject(Object.assign(new Error('Who are you?'), { statusCode: 401 }));
const ANSWERERS = {
  'authentication that fails': (app) => app.addHook('onRequest', unauthorized),
  'a rate limit': (app) =>
    app.addHook('onRequest', (_request, reply, _done) => reply.code(429).send({ wait: 1 })),
  'CORS and maintenance': (app) => app.register(cors).register(maintenanceMode),
};

const hooksOf = (behind) => ({
  preSerialization: behind,
  onSend: behind,
  onError: behind,
  onResponse: behind,
});
const routes = (scope, options) =>
  scope.all('/', options, async () => 'ok').all('/:id', options, async () => 'ok');

function gatePlugin(scope, gate, behind) {
  scope.addHook('onRequest', gate).setErrorHandler(behind).setNotFoundHandler(behind);
  for (const [name, hook] of Object.entries(hooksOf(behind))) scope.addHook(name, hook);
  routes(scope, {});
}

const MOUNTINGS = {
  'a plugin': (scope, behind) => gatePlugin(scope, requireFeature('beta'), behind),
  'a plugin with onDenied': (scope, behind) =>
    gatePlugin(scope, requireFeature('beta', { onDenied() {} }), behind),
  'a route': (scope, behind) =>
    routes(scope.setErrorHandler(behind), {
      ...hooksOf(behind),
      errorHandler: behind,
      config: { feature: 'beta' },
    }),
};

async function build(answerFirst, mount = () => {}) {
  const { features, source } = await memoryClient({ beta: false, 'maintenance-mode': true });
  const app = Fastify().register(featureConfig, { features });
  answerFirst(app).register(async (scope) => void mount(scope), { prefix: '/beta' });
  return { app, source };
}

describe.each(Object.entries(ANSWERERS))(
  'the answer of %s, ahead of a closed gate,',
  (_name, answerFirst) => {
    it.each(Object.entries(MOUNTINGS))('meets nothing of %s', async (_what, mount) => {
      const behind = vi.fn(async () => {});
      const [gated, missing] = [
        await build(answerFirst, (scope) => mount(scope, behind)),
        await build(answerFirst),
      ];
      await expectSameAnswers(listenFastify(gated.app), listenFastify(missing.app));
      expect(behind).not.toHaveBeenCalled();
    });
  },
);

describe('a plugin’s error handler', () => {
  const handled = (scope) => scope.setErrorHandler((_error, _request, reply) => reply.send('the plugin’s'));
  const bodyOf = async (app, headers) => (await app.inject({ url: '/beta', headers })).body;

  it('gets an early error while the gate is open', async () => {
    const mount = (scope) => routes(handled(scope).addHook('onRequest', requireFeature('beta')), {});
    const { app, source } = await build(ANSWERERS['authentication that fails'], mount);
    source.set('beta', true);
    expect(await bodyOf(app)).toBe('the plugin’s');
  });

  it('gets an error of the plugin’s own hook in front of the gate', async () => {
    const mount = (scope) =>
      routes(
        handled(scope).addHook('onRequest', unauthorized).addHook('onRequest', requireFeature('beta')),
        {},
      );
    const { app } = await build((app) => app, mount);
    expect([await bodyOf(app), await bodyOf(app)]).toEqual(['the plugin’s', 'the plugin’s']);
  });

  it('gets no early error once a gate inside another hook has been met', async () => {
    const gate = requireFeature('beta');
    const mount = (scope) =>
      routes(
        handled(scope).addHook('onRequest', (request, reply) => gate(request, reply)),
        {},
      );
    const signIn = async ({ headers }) => headers.authorization ?? unauthorized();
    const { app } = await build((app) => app.addHook('onRequest', signIn), mount);

    expect(await bodyOf(app, { authorization: 'ann' })).toContain('Not Found');
    expect(await bodyOf(app)).toContain('Who are you?');
  });
});

it('leaves the answer of an outer gate’s onDenied alone, though an inner gate is closed too', async () => {
  const behind = vi.fn(async () => {});
  const { app } = await build(
    (app) => app,
    (scope) =>
      scope
        .addHook('onRequest', requireFeature('beta', { onDenied: () => 'Off' }))
        .addHook('onSend', behind)
        .get('/', { onRequest: requireFeature('beta', { onDenied() {} }) }, behind),
  );
  expect((await app.inject('/beta')).body).toBe('Off');
  expect(behind).not.toHaveBeenCalled();
});
