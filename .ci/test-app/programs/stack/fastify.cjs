const { join } = require('node:path');
const { featureConfig, hideClosedRoutes } = require('@headgate/fastify');
const autoload = require('@fastify/autoload');
const Fastify = require('fastify');

/** Laid out as fastify-cli does it: autoload gives the same options to every plugin and route. */
module.exports = async function serve({ variant, features, ran }) {
  const app = Fastify({ bodyLimit: 1024 });
  if (variant !== 'bare') app.register(featureConfig, { features });
  app.register(require('@fastify/helmet'));
  app.register(require('@fastify/cors'), { origin: true });
  app.register(require('@fastify/compress'), { threshold: 0 });
  app.register(require('@fastify/cookie'));
  app.register(require('@fastify/session'), {
    secret: 'a secret that is used only by these tests',
    idGenerator: () => 'id',
    cookie: { secure: false },
  });
  app.register(require('@fastify/swagger'), { openapi: {}, transform: hideClosedRoutes });
  const options = { ran };
  if (variant !== 'bare') app.register(autoload, { dir: join(__dirname, 'plugins'), options });
  app.register(autoload, {
    dir: join(__dirname, 'routes'),
    options,
    ignoreFilter: (path) => variant !== 'gated' && path.includes('gated'),
  });
  app.get('/documented', async () => Object.keys(app.swagger().paths));
  app.setNotFoundHandler((request, reply) =>
    reply.code(404).send({ missing: request.url, params: request.params }),
  );
  return app.listen({ port: 0, host: '127.0.0.1' });
};
