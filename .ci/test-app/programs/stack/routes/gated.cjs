const { requireFeature } = require('@headgate/fastify');

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'onSend', 'onError', 'onResponse'];

module.exports = async function gated(app, { ran }) {
  const behind = (name) => async () => ran(name);
  const handler = async () => ran('handler') ?? 'unreleased';
  const hooks = Object.fromEntries(HOOKS.map((name) => [name, behind(name)]));
  const routes = (scope, prefix, options) =>
    scope
      .get(prefix || '/', options, handler)
      .get(`${prefix}/:id`, options, handler)
      .post(prefix || '/', { ...options, schema: { body: { type: 'object', required: ['name'] } } }, handler);
  const gate = requireFeature('beta');

  routes(app, '/beta', {
    ...hooks,
    onRequest: [gate, hooks.onRequest],
    errorHandler: behind('error handler'),
  });
  routes(app, '/nested/beta', { ...hooks, config: { feature: 'beta' } });
  app.get('/shop', { onRequest: requireFeature('shop') }, async () => 'shop');
  async function group(scope) {
    scope.addHook('onRequest', gate);
    for (const name of HOOKS) scope.addHook(name, hooks[name]);
    scope.addContentTypeParser('text/x-odd', behind('parser'));
    scope.setErrorHandler(behind('error handler')).setNotFoundHandler(handler);
    routes(scope, '', {});
  }
  app.register(group, { prefix: '/group/beta' });
};
