import { gzipSync } from 'node:zlib';
import { standIn } from '@headgate/testkit/stand-in';
import { describe, expect, it } from 'vitest';
import { RUNTIMES, run } from './app.ts';

const { Bun: _, ...NODES } = RUNTIMES;

/** Runs `body` in an app, where `start()` gives a client on a service that offers an event stream. */
async function inApp(runtime, body) {
  const service = await standIn(({ url }, response) => {
    if (url.pathname === '/events') return void service.openStream(response);
    const text = JSON.stringify({ flags: { from: 'real', streams: service.streams.size } });
    response
      .writeHead(200, { 'content-encoding': 'gzip', link: '</events>; rel="monitor"' })
      .end(gzipSync(text));
  });
  const script = `import { createFeatures, httpSource } from '@headgate/core';
    const url = '${service.url}';
    const start = () => createFeatures({ sources: [httpSource({ url })], startTimeoutMs: 60_000 });
    ${body}`;
  return (
    await run(runtime, runtime === RUNTIMES.Bun ? ['-e', script] : ['--input-type=module', '-e', script])
  ).trim();
}

const WITH_STREAM = `const features = await start();
  while (features.getValue('streams', 0) < 1) await features.refresh();`;

describe.each(Object.entries(RUNTIMES))('on %s', (_, runtime) => {
  it("a source leaves the app's fetch working, and its stream does not hold the process", async () => {
    const post = `await (await fetch(url, { method: 'POST', body: 'abc', headers: { 'content-length': '3' } })).json()`;
    expect(
      await inApp(
        runtime,
        `await start().then((first) => first.close()); console.log((${post}).flags.from); ${WITH_STREAM}`,
      ),
    ).toBe('real');
  });
});

describe.each([
  ...Object.entries(NODES).flatMap(([name, node]) =>
    ['undici6', 'undici'].map((undici) => [undici, name, node]),
  ),
  ['undici8', 'Node 24', RUNTIMES['Node 24']],
])('with %s on %s', (undici, _, runtime) => {
  it('a source follows a global mock', async () => {
    const body = `const { MockAgent, setGlobalDispatcher } = await import('${undici}');
      const mock = new MockAgent();
      mock.disableNetConnect();
      mock.get(url).intercept({ path: '/' }).reply(200, { flags: { from: 'mock' } });
      setGlobalDispatcher(mock);
      console.log((await start()).getValue('from', ''));`;
    expect(await inApp(runtime, body)).toBe('mock');
  });

  it('merely importing it does not let a stream hold the process', async () => {
    expect(await inApp(runtime, `await import('${undici}'); ${WITH_STREAM} console.log('done');`)).toBe(
      'done',
    );
  });
});
