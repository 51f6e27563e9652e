import { once } from 'node:events';
import { createServer } from 'node:http';
import { gracefulShutdown } from '@headgate/express';
import request from 'supertest';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { memoryClient } from '../clients.ts';
import { frameworks } from '../frameworks/index.ts';
import { apps } from '../shutdown/fixtures/apps.ts';
import { CLEAN, IN_PROCESS } from '../shutdown/fixtures/settings.ts';

function deferred() {
  const settle = {};
  const features = new Promise((resolve, reject) => Object.assign(settle, { resolve, reject }));
  return { features, ...settle };
}

function consoleErrors() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () =>
    spy.mock.calls.map(([message]) => String(message)).filter((line) => line.startsWith('headgate'));
}

const WAITING = { status: 'waiting_for_flags' };

describe.each(frameworks)('$name, given the promise of a client', ({ serve }) => {
  /** `arrived` and `ran` list the requests that came in, and those that got past the gate. */
  async function appOn(features) {
    const [arrived, ran] = [[], []];
    const gated = (flag) => ({
      use: 'route',
      method: 'POST',
      path: `/${flag}`,
      before: [{ use: 'requireFeature', target: flag }],
      handler: ({ body }) => ran.push(flag) && body,
    });
    const url = await serve([
      { use: 'call', run: () => arrived.push(1) },
      { use: 'featureConfig', features },
      { use: 'maintenanceMode' },
      { use: 'healthChecks' },
      { use: 'json' },
      gated('on'),
      gated('off'),
    ]);
    const post = (path) =>
      request(url)
        .post(path)
        .send({ n: 1 })
        .then(({ status, body, text }) => ({ status, body, text }));
    return { url, arrived, ran, post };
  }

  it('holds requests until it is there, and then decides them by its flags', async () => {
    const { features, resolve } = deferred();
    const { arrived, ran, post } = await appOn(features);
    const answers = Promise.all([post('/on'), post('/off')]);
    await expect.poll(() => arrived.length).toBe(2);
    expect(ran).toEqual([]);

    resolve((await memoryClient({ on: true, off: false })).features);
    expect(await answers).toMatchObject([{ status: 200, body: { n: 1 } }, { status: 404 }]);
    expect(await post('/on')).toMatchObject({ status: 200 });
    expect(ran).toEqual(['on', 'on']);
  });

  it('lets no early request past maintenance', async () => {
    const { features, resolve } = deferred();
    const { arrived, post } = await appOn(features);
    const answer = post('/on');
    await expect.poll(() => arrived.length).toBe(1);
    resolve((await memoryClient({ on: true, 'maintenance-mode': true })).features);
    expect(await answer).toMatchObject({ status: 503 });
  });

  it.each([
    [
      'after featureConfig and maintenance',
      (features) => [{ use: 'featureConfig', features }, { use: 'maintenanceMode' }, { use: 'healthChecks' }],
    ],
    ['before featureConfig', (features) => [{ use: 'healthChecks' }, { use: 'featureConfig', features }]],
    ['alone', (features) => [{ use: 'healthChecks', options: { features, requireFlags: true } }]],
  ])('is live but not ready until then, with the probes %s', async (_, steps) => {
    const { features, resolve } = deferred();
    const url = await serve(steps(features));
    await request(url).get('/livez').expect(200);
    await request(url).get('/readyz?from=balancer').expect(503, WAITING);

    resolve((await memoryClient({})).features);
    await request(url).get('/readyz').expect(200);
  });

  it.each([
    ['rejects', ({ reject }) => reject(new Error('flags.yaml is missing')), 'flags.yaml is missing'],
    ['gives something else', ({ resolve }) => resolve({}), 'the client from createFeatures()'],
  ])('fails every request and readiness if it %s, and logs the cause once', async (_, fail, cause) => {
    const logged = consoleErrors();
    const client = deferred();
    const { url, arrived, ran, post } = await appOn(client.features);
    const early = post('/on');
    await expect.poll(() => arrived.length).toBe(1);
    fail(client);

    for (const answer of [await early, await post('/on')]) {
      expect(answer.status).toBe(500);
      expect(answer.text).not.toContain(cause);
    }
    expect(ran).toEqual([]);
    await request(url).get('/livez').expect(200);
    await request(url).get('/readyz').expect(503, WAITING);
    expect(logged()).toEqual([expect.stringContaining(cause)]);
  });
});

describe.each(Object.keys(apps))('%s shuts down on the promise of a client', (framework) => {
  const start = (features) => apps[framework]({ features, routes: {}, options: IN_PROCESS });

  it('closing one that has come', async () => {
    const { features } = await memoryClient({});
    const { handle } = await start(Promise.resolve(features));
    expect(await handle.shutdown()).toMatchObject(CLEAN);
    expect(features.status().state).toBe('closed');
  });

  it('without waiting for one that is late, which is closed when it comes', async () => {
    const client = deferred();
    const { handle } = await start(client.features);
    expect(await handle.shutdown()).toMatchObject(CLEAN);
    const { features } = await memoryClient({});
    client.resolve(features);
    await expect.poll(() => features.status().state).toBe('closed');
  });
});

it('shuts down cleanly after a client that failed', async () => {
  const logged = consoleErrors();
  const server = createServer().listen(0, '127.0.0.1');
  const handle = gracefulShutdown(server, { ...IN_PROCESS, features: Promise.reject(new Error('no flags')) });
  await once(server, 'listening');
  expect(await handle.shutdown()).toMatchObject(CLEAN);
  expect(logged()).toEqual([expect.stringContaining('no flags')]);
});
