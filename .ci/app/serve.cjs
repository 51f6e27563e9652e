// Usage: node serve.cjs import|require
// Runs in an app that has installed Headgate. Loads every module, then serves a gated route on each framework.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const { writeFileSync } = require('node:fs');

const load = process.argv[2] === 'import' ? (name) => import(name) : async (name) => require(name);
const installed = Object.keys(require('./package.json').dependencies).filter((name) =>
  /^@?headgate/.test(name),
);
const [core, prefix] = installed.includes('headgate')
  ? ['headgate', 'headgate']
  : ['@headgate/core', '@headgate'];
const context = (request) => ({ userId: request.headers['x-user'] });

// Each file format, and `matches`, loads its library on first use.
const FLAG_FILES = {
  'flags.json': '{ "flags": { "json": true } }',
  'flags.toml': '[flags]\ntoml = true',
  'flags.yaml': `flags:
    beta:
      requires: [json, toml]
      rules: [{ id: a, conditions: [{ field: userId, operator: matches, value: ^a.a$ }] }]`,
};

async function expectGate(send) {
  const get = (user) => send('/beta', { headers: { 'x-user': user } });
  assert.equal(await (await get('ada')).text(), 'open');
  assert.equal((await get('bob')).status, 404);
}

async function serveExpress(features) {
  const { featureConfig, requireFeature } = await load(`${prefix}/express`);
  const app = require('express')();
  app.use(featureConfig({ features, context }));
  app.get('/beta', requireFeature('beta'), (_req, res) => res.send('open'));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

async function serveFastify(features) {
  const { featureConfig, requireFeature } = await load(`${prefix}/fastify`);
  const app = require('fastify')();
  await app.register(featureConfig, { features, context });
  app.get('/beta', { onRequest: requireFeature('beta') }, async () => 'open');
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}

async function serveKoa(features) {
  const { featureConfig, requireFeature } = await load(`${prefix}/koa`);
  const app = new (require('koa'))();
  app.use(featureConfig({ features, context }));
  app.use(requireFeature('beta'));
  app.use((ctx) => Object.assign(ctx, { body: 'open' }));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

async function fetchFromHono(features) {
  const { featureConfig, requireFeature } = await load(`${prefix}/hono`);
  const app = new (await load('hono')).Hono();
  app.use(featureConfig({ features, context: (c) => ({ userId: c.req.header('x-user') }) }));
  app.get('/beta', requireFeature('beta'), (c) => c.text('open'));
  return app.request;
}

async function main() {
  for (const name of installed) {
    for (const subpath of Object.keys(require(`${name}/package.json`).exports)) {
      if (subpath !== './package.json') await load(name + subpath.slice(1));
    }
  }

  const { createFeatures, fileSource, HeadgateError } = await load(core);
  const { requireFeature } = await load(`${prefix}/express`);
  assert.throws(() => requireFeature({}), HeadgateError, 'the adapter must share one copy of core');

  for (const [file, text] of Object.entries(FLAG_FILES)) writeFileSync(file, text);
  const features = await createFeatures({ sources: Object.keys(FLAG_FILES).map((file) => fileSource(file)) });
  for (const serve of [serveExpress, serveFastify, serveKoa]) {
    const server = await serve(features);
    await expectGate((path, options) => fetch(`http://127.0.0.1:${server.address().port}${path}`, options));
    server.close();
  }
  await expectGate(await fetchFromHono(features));
  await features.close();
  console.log(`${core} serves gated routes under ${process.argv[2]}`);
}

main();
