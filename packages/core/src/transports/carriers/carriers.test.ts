import { once } from 'node:events';
import { createServer } from 'node:https';
import { gzipSync } from 'node:zlib';
import { startClient } from '@headgate/testkit/clients';
import { tempFile } from '@headgate/testkit/folders';
import { runWithHttpSource } from '@headgate/testkit/scripts';
import { tls } from '@headgate/testkit/shutdown/fixtures/certificate';
import { QUICK_RETRIES, standIn } from '@headgate/testkit/stand-in';
import { Agent, Dispatcher, getGlobalDispatcher, MockAgent, Pool, setGlobalDispatcher } from 'undici';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { httpSource } from '../../entries/index.ts';

function setGlobal(dispatcher) {
  const before = getGlobalDispatcher();
  setGlobalDispatcher(dispatcher);
  onTestFinished(() => setGlobalDispatcher(before));
  return dispatcher;
}

function mockOf(origin, from) {
  const mock = new MockAgent();
  mock.disableNetConnect();
  mock.get(origin).intercept({ path: '/' }).reply(200, { flags: { from } }).persist();
  return mock;
}

const real = () => standIn(() => ({ flags: { from: 'real' } }));
const follow = async ({ url }, options) =>
  (await startClient(httpSource({ url, pollIntervalMs: 0, ...QUICK_RETRIES, ...options }))).features;

/** Whether a source's request goes through `dispatcher`. */
async function isUsed(dispatcher) {
  const requests = vi.spyOn(Dispatcher.prototype, 'request');
  onTestFinished(() => requests.mockRestore());
  setGlobal(dispatcher);
  expect((await follow(await real())).getValue('from', '')).toBe('real');
  return requests.mock.calls.length > 0;
}

describe('a global dispatcher', () => {
  it('carries a source that has none of its own, even if it is set later', async () => {
    const service = await real();
    const features = await follow(service);
    setGlobal(mockOf(service.url, 'global'));
    await features.refresh();
    expect(features.getValue('from', '')).toBe('global');
    expect((await follow(service, { dispatcher: mockOf(service.url, 'own') })).getValue('from', '')).toBe(
      'own',
    );
    expect(service.requests).toHaveLength(1);
  });

  it.each([
    ['settings', () => new Agent({ keepAliveTimeout: 1000 })],
    ['TLS settings', () => new Agent({ connect: { ca: tls.cert } })],
    ['a factory', () => new Agent({ factory: (origin, options) => new Pool(origin, options) })],
    ['an interceptor', () => new Agent().compose((next) => (options, handler) => next(options, handler))],
  ])('is followed if it is an Agent with %s', async (_, make) => {
    expect(await isUsed(make())).toBe(true);
  });

  it('is passed over if it is the default, whose sockets would hold the process open', async () => {
    expect(await isUsed(new Agent())).toBe(false);
  });

  it('that only fetch can use carries redirects, compression and ETags', async () => {
    const service = await standIn(({ url, headers }, response) => {
      if (url.pathname === '/') response.writeHead(302, { location: '/moved' }).end('moved');
      else if (headers['if-none-match'] === '"1"') response.writeHead(304).end();
      else
        response
          .writeHead(200, { etag: '"1"', 'content-encoding': 'gzip' })
          .end(gzipSync('{"flags":{"n":1}}'));
    });
    // This is the runtime's own agent, so it suits the runtime's fetch.
    const { stdout } = await runWithHttpSource(
      `new Headers();
      const agent = globalThis[Symbol.for('undici.globalDispatcher.1')];
      let calls = 0;
      const counting = { dispatch: (options, handler) => ++calls && agent.dispatch(options, handler) };
      for (const version of [1, 2]) globalThis[Symbol.for('undici.globalDispatcher.' + version)] = counting;
      const features = await createFeatures({ sources: [httpSource({ url: '${service.url}' })] });
      await features.refresh();
      console.log(features.getValue('n', 0), features.status().state, calls);`,
    );
    expect(stdout).toBe('1 fresh 4\n');
  });
});

describe("Node's own client", () => {
  it('installs no global dispatcher, and lets a script that has used fetch exit with a stream open', async () => {
    const service = await standIn(({ url }, response) => {
      if (url.pathname === '/events') return void service.openStream(response);
      response.setHeader('link', '</events>; rel="monitor"');
      return { flags: { streams: service.streams.size } };
    });
    const { stdout } = await runWithHttpSource(
      `const start = () => createFeatures({ sources: [httpSource({ url: '${service.url}' })] });
      await start();
      console.log(globalThis[Symbol.for('undici.globalDispatcher.1')]);
      await (await fetch('${service.url}')).text();
      const features = await start();
      while (features.getValue('streams', 0) < 2) await features.refresh();`,
    );
    expect(stdout).toBe('undefined\n');
  });

  it('speaks TLS, and checks the certificate', async () => {
    const server = createServer(tls, (_, response) => response.end('{"flags":{"n":1}}')).listen(
      0,
      '127.0.0.1',
    );
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const url = `https://127.0.0.1:${server.address().port}`;
    await expect(follow({ url })).rejects.toThrow('self-signed certificate');
    const trusting = { NODE_EXTRA_CA_CERTS: tempFile('ca.pem', tls.cert) };
    const script = `console.log((await createFeatures({ sources: [httpSource({ url: '${url}' })] })).getAll().n);`;
    expect((await runWithHttpSource(script, trusting)).stdout).toBe('1\n');
  });

  it('keeps one connection for its polls, and closes it with the client', async () => {
    const sockets = new Set();
    const service = await standIn((_, { socket }) => sockets.add(socket) && { flags: {} });
    const features = await follow(service);
    for (let poll = 0; poll < 3; poll++) await features.refresh();
    expect([service.requests.length, sockets.size]).toEqual([4, 1]);
    await features.close();
    await expect.poll(() => [...sockets][0].destroyed).toBe(true);
  });
});
