// Uses every format, library, source and store, each of which loads in a way of its own. It imports nothing,
// so that each caller can load the modules in the way that it tests.

const FILES = {
  'flags.json': '{ "flags": { "json": true } } // with a comment',
  'flags.toml': '[flags]\ntoml = true\n',
  'flags.yaml': 'flags:\n  yaml: true\n',
};
const BY = { actor: 'tour' };
const TOKEN = 't'.repeat(32);
const ADA = { userId: 'ada', version: '2.1.0', address: '192.0.2.7', plan: 'pro' };
const when = (field, operator, value) => ({ rules: [{ conditions: [{ field, operator, value }] }] });

async function until(holds) {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve, 10));
}

/** `env` has FLAGS_URL, REDIS_URL and REPLANE_URL. Works in the folder `dir`. */
module.exports = async function tour(
  { assert, fs, core, control, hono, redis, telemetry, vendors, Hono },
  env,
  dir,
) {
  fs.mkdirSync(`${dir}/config/flags`, { recursive: true });
  for (const [name, text] of Object.entries({ ...FILES, 'config/flags/directory.yaml': 'true' }))
    fs.writeFileSync(`${dir}/${name}`, text);
  const stores = Object.keys(FILES).map((name) => control.fileStore(`${dir}/${name}`));
  const inRedis = redis.redisStore({ url: env.REDIS_URL });
  await inRedis.push({ flags: { redis: true } }, BY);
  const memory = core.memorySource();
  const closed = [];
  const own = {
    name: 'own',
    // Under Jest, this promise is not of the test's own `Promise`.
    start: (feed) =>
      fs.promises.access(dir).then(() => {
        feed.update({ flags: { own: true } });
        return { close: () => closed.push('own') };
      }),
  };

  const starting = core.createFeatures({
    sources: [
      ...stores.map(({ source }) => source),
      core.fileSource(`${dir}/config`),
      core.httpSource({ url: env.FLAGS_URL }),
      redis.redisSource({ url: env.REDIS_URL }),
      vendors.replaneSource({ sdkKey: 'rp_test', baseUrl: env.REPLANE_URL }),
      core.functionSource(async (_key, { userId }) => userId === 'ada', { flags: ['remote'] }),
      memory,
      own,
      core.envSource({ env: { FEATURE_FLAG_ENV: 'on' } }),
    ],
    cacheFile: `${dir}/cache.json`,
    startTimeoutMs: 60_000,
    remote: { timeoutMs: 60_000 },
  });
  const panel = control.controlPanel({ store: stores[0], token: TOKEN });
  const app = new Hono()
    .use(hono.featureConfig({ features: starting, context: () => ADA }))
    .use(hono.maintenanceMode())
    .route('/panel', hono.mount(panel))
    .get('/:gated', hono.requireFeature({ all: ['json', 'remote'] }), (c) => c.text('open'));
  const statusOf = async (path, options) => (await app.request(path, options)).status;
  assert.equal(await statusOf('/beta'), 200);

  const features = await starting;
  const uploads = [];
  telemetry.recordEvaluations(features, {
    sinks: [telemetry.objectStoreSink({ upload: async ({ body }) => uploads.push(body) })],
    closeTimeoutMs: 60_000,
  });
  memory.set('matches', when('userId', 'matches', '^a.a$'));
  memory.set('semver', when('version', 'semver', '^2'));
  memory.set('cidr', when('address', 'cidr', '192.0.2.0/24'));
  for (const key of 'json toml yaml directory http redis own env matches semver cidr'.split(' '))
    assert.ok(features.isEnabled(key, ADA), key);
  assert.equal(features.getValue('limit', 0, ADA), 99);
  assert.equal(features.status().state, 'fresh');

  const page = await (await app.request('/panel/')).text();
  const assets = page.match(/(?<=(?:src|href)=")[^":#]+(?=")/g);
  assert.ok(assets.includes('main.js'));
  for (const name of [...assets, 'api.js']) assert.equal(await statusOf(`/panel/${name}`), 200, name);
  const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json' };
  const post = (key) => statusOf(`/panel/api/flags/${key}/off`, { method: 'POST', headers, body: '{}' });
  assert.equal(await post('json'), 200);
  assert.equal(await post('unknown'), 404);

  await Promise.all([stores[1].off('toml', BY), stores[2].off('yaml', BY), inRedis.off('redis', BY)]);
  await until(() => !['json', 'toml', 'yaml', 'redis'].some((key) => features.isEnabled(key)));
  assert.equal(await statusOf('/beta'), 404);
  memory.set('maintenance-mode', true);
  assert.equal(await statusOf('/beta'), 503);

  panel.close();
  await Promise.all([features.close(), inRedis.close()]);
  assert.equal(closed.join(), 'own');
  assert.equal(String.fromCharCode(...uploads[0].slice(0, 4)), 'PAR1');
  return 'toured';
};
