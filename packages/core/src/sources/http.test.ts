import { brotliCompressSync, gzipSync } from 'node:zlib';
import { startClient } from '@headgate/testkit/clients';
import { runWithHttpSource } from '@headgate/testkit/scripts';
import { QUICK_RETRIES, standIn } from '@headgate/testkit/stand-in';
import { Agent } from 'undici';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { httpSource } from '../entries/index.ts';

const TOKEN = 'token-1234567890';
const counter = (n) => ({ flags: { n } });
const source = (service, options) =>
  httpSource({
    url: `${service.url}/flags?key=${TOKEN}`,
    headers: { 'x-api-key': TOKEN },
    pollIntervalMs: 10,
    ...QUICK_RETRIES,
    ...options,
  });
const follow = (service, options) => startClient(source(service, options));
const reaches = (features, n) => expect.poll(() => features.getValue('n', 0)).toBe(n);
const after = (service, more) => {
  const wanted = service.requests.length + more;
  return expect.poll(() => service.requests.length).toBeGreaterThanOrEqual(wanted);
};

/** Serves `state.n`, and offers a stream that `onStream` answers. */
async function streaming(onStream = (response, service) => service.openStream(response)) {
  const state = { n: 1 };
  const service = await standIn(({ url }, response) => {
    if (url.pathname === '/events') return void onStream(response, service);
    response.setHeader('link', '</other>; rel="help", </events>; rel="monitor"');
    return counter(state.n);
  });
  return {
    service,
    state,
    opened: () => service.requests.filter(({ url }) => url.pathname === '/events').length,
  };
}

describe('polling', () => {
  it.each([
    ['gzip', 'application/json', gzipSync('{"flags":{"n":1,"a":"off"}}')],
    ['br', 'text/plain', brotliCompressSync('flags: { n: 1, a: off }')],
    ['identity', 'application/toml', '[flags]\nn = 1\na = "off"'],
  ])('reads %s %s as a file would be read', async (encoding, type, body) => {
    const service = await standIn((_, response) =>
      response.writeHead(200, { 'content-encoding': encoding, 'content-type': type }).end(body),
    );
    expect((await follow(service)).features.getAll()).toEqual({ n: 1, a: false });
  });

  it('sends back a weak ETag, but never that of a rejected body', async () => {
    const serve =
      (etag, body) =>
      ({ headers }, response) =>
        headers['if-none-match'] === etag
          ? response.writeHead(304).end()
          : response.writeHead(200, { etag }).end(body);
    const good = serve('W/"good"', JSON.stringify(counter(1)));
    const service = await standIn(good);
    const { features } = await follow(service);
    await after(service, 2);
    expect(features.status().state).toBe('fresh');
    for (const body of ['{"flags":', '{"version":9,"flags":{}}']) {
      service.respond = serve('"bad"', body);
      await after(service, 3);
      expect(features.status().state).toBe('stale');
    }
    service.respond = good;
    await expect.poll(() => features.status().state).toBe('fresh');
    expect(new Set(service.requests.slice(1).map(({ headers }) => headers['if-none-match']))).toEqual(
      new Set(['W/"good"']),
    );
  });

  it.each([
    ...[401, 404, 429, 500].map((status) => [
      `a ${status}`,
      (response) => response.writeHead(status).end(TOKEN),
      `answered ${status}`,
    ]),
    ['an HTML page', (response) => response.end(`<html>${TOKEN}</html>`), 'is not valid JSON'],
    ['an empty body', (response) => response.end(), 'is empty'],
    [
      'a reset in mid-body',
      (response) => response.writeHead(200, { 'content-length': 99 }).write('{', () => response.destroy()),
      '',
    ],
    ['a body that never ends', (response) => response.write('{'), 'timed out'],
    [
      'a gzip bomb',
      (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(1e6))),
      'larger than',
    ],
    [
      'a redirect loop',
      (response) => response.writeHead(302, { location: '/flags' }).end(),
      'redirected more than',
    ],
  ])('keeps its flags through %s, shows no secret, and recovers', async (_, fail, message) => {
    const service = await standIn(() => counter(1));
    const { features, logs } = await startClient(source(service, { timeoutMs: 300, maxBytes: 1000 }), {
      fallbacks: {},
    });
    await reaches(features, 1);
    service.respond = (_request, response) => void fail(response);
    await expect.poll(() => features.status().sources[0].error).toContain(message);
    await after(service, 2);
    expect([features.getValue('n', 0), features.status().state]).toEqual([1, 'stale']);
    expect(JSON.stringify([logs, features.status()])).not.toContain(TOKEN);
    service.respond = () => counter(2);
    await reaches(features, 2);
  });

  it('waits for Retry-After, even when told to refresh', async () => {
    const service = await standIn(() => counter(1));
    const { features } = await follow(service, { pollIntervalMs: 0 });
    service.respond = (_, response) => response.writeHead(429, { 'retry-after': '1' }).end();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    await features.refresh();
    service.respond = () => counter(2);
    await vi.advanceTimersByTimeAsync(999);
    await features.refresh();
    expect(service.requests).toHaveLength(2);
    await vi.advanceTimersByTimeAsync(100);
    await features.refresh();
    expect(features.getValue('n', 0)).toBe(2);
  });

  it('never overlaps polls, however slow the answers', async () => {
    let [open, most, n] = [0, 0, 0];
    const service = await standIn(async () => {
      most = Math.max(most, ++open);
      await new Promise((resolve) => setTimeout(resolve, 20));
      open--;
      return counter(++n);
    });
    const { features } = await follow(service, { pollIntervalMs: 1 });
    await Promise.all([features.refresh(), features.refresh(), after(service, 5)]);
    expect(most).toBe(1);
  });

  it('fails the start by its deadline, or starts on fallbacks and loads unaided', async () => {
    const service = await standIn(() => undefined);
    await expect(startClient(source(service), { startTimeoutMs: 50 })).rejects.toThrow(
      /"http:127.0.0.1:\d+".*within 50 ms/,
    );
    service.respond = (_, response) => response.writeHead(503).end();
    const { features } = await startClient(source(service, { pollIntervalMs: 0 }), { fallbacks: { n: -1 } });
    expect(features.getValue('n', 0)).toBe(-1);
    service.respond = () => counter(1);
    await reaches(features, 1);
  });

  it('takes no key to another origin', async () => {
    const other = await standIn(() => counter(1));
    const service = await standIn((_, response) =>
      response.writeHead(302, { location: `${other.url}/moved` }).end(),
    );
    await follow(service, { url: service.url.replace('//', `//user:${TOKEN}@`), pollIntervalMs: 0 });
    expect(service.requests[0].headers).toMatchObject({
      'x-api-key': TOKEN,
      authorization: `Basic ${btoa(`user:${TOKEN}`)}`,
    });
    service.respond = ({ url }, response) =>
      response.writeHead(302, { location: other.url + url.search }).end();
    await expect(follow(service)).rejects.toThrow('cannot be followed safely');
    expect(other.requests).toHaveLength(1);
    expect(JSON.stringify(other.requests)).not.toMatch(new RegExp(`${TOKEN}|authorization`));
  });

  it.each([
    { url: `ftp://${TOKEN}` },
    { headers: { a: `${TOKEN}\n` } },
    { headers: { a: undefined } },
    { pollIntervalMs: -1 },
  ])('refuses %j without showing it', (options) =>
    expect(() => source({ url: 'http://127.0.0.1:1' }, options)).toThrow(
      /^Option "[\w.]+" must be (?!.*token-)/,
    ),
  );
});

describe('an event stream', () => {
  it('brings a change at once, and a catch-up after a drop, through the given dispatcher', async () => {
    const { service, state } = await streaming();
    const agent = new Agent();
    onTestFinished(() => agent.destroy());
    const dispatcher = agent.compose(
      (next) => (options, handler) =>
        next({ ...options, headers: { ...options.headers, via: 'proxy' } }, handler),
    );
    const { features } = await follow(service, { pollIntervalMs: 0, dispatcher });
    await expect.poll(() => service.streams.size).toBe(1);
    state.n = 2;
    service.send({});
    await reaches(features, 2);
    state.n = 3;
    for (const stream of service.streams) stream.destroy();
    await reaches(features, 3);
    expect(
      service.requests.every(({ headers }) => headers.via === 'proxy' && headers['x-api-key'] === TOKEN),
    ).toBe(true);
  });

  it.each([
    ['sends no headers', () => {}],
    ['goes silent', undefined],
    ['is an HTML page', (response) => response.end('<html>')],
    [
      'sends an endless event',
      (response) =>
        response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: '.repeat(999)),
    ],
  ])('is reopened if it %s, and never twice at once', async (_, onStream) => {
    const { service, opened } = await streaming(onStream);
    await startClient(
      source(service, { pollIntervalMs: 0, timeoutMs: 200, idleTimeoutMs: 50, maxBytes: 1000 }),
      { fallbacks: {} },
    );
    await expect.poll(opened).toBeGreaterThan(2);
    await expect.poll(() => service.streams.size).toBeLessThan(2);
  });

  it('stays open on heartbeats alone', async () => {
    const { service, opened } = await streaming();
    await follow(service, { pollIntervalMs: 0, idleTimeoutMs: 1000, maxBytes: 200 });
    await expect.poll(() => service.streams.size).toBe(1);
    for (let beat = 0; beat < 60; beat++) {
      await new Promise((resolve) => setTimeout(resolve, 25));
      for (const stream of service.streams) stream.write(': ping\n\n');
    }
    expect(opened()).toBe(1);
  });

  it('backs off from a server that accepts and closes at once', async () => {
    const times = [];
    const { service } = await streaming((response) => {
      times.push(performance.now());
      response.writeHead(200, { 'content-type': 'text/event-stream' }).end();
    });
    await follow(service, { pollIntervalMs: 0, retryMinMs: 100, retryMaxMs: 10_000 });
    await expect.poll(() => times.length).toBeGreaterThan(4);
    // A lower bound, which a slow machine cannot break: the fourth wait is at least half of 800 ms.
    expect(times[4] - times[3]).toBeGreaterThan(390);
  });
});

describe('a script exits by itself', () => {
  const run = (url, ending) =>
    runWithHttpSource(`
      const sources = [httpSource({ url: '${url}', timeoutMs: 600000, retryMinMs: 600000 })];
      const features = await createFeatures({ sources, fallbacks: {}, startTimeoutMs: 1500 });
      ${ending}; console.log('done');`);

  it('with a stream open and no close()', async () => {
    const { service } = await streaming();
    expect((await run(service.url, 'await features.refresh(); await features.refresh()')).stdout).toContain(
      'done',
    );
  });

  it.each([
    ['mid-fetch', () => undefined],
    ['mid-back-off', (_, response) => response.writeHead(500).end()],
  ])('after close() in %s', async (_, respond) => {
    expect((await run((await standIn(respond)).url, 'await features.close()')).stdout).toContain('done');
  });
});
