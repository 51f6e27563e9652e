import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expectSameAnswers } from '@headgate/testkit/gate-probes';
import { standIn } from '@headgate/testkit/stand-in';
import { describe, expect, it, onTestFinished } from 'vitest';
import { program } from './app.ts';

async function start(framework, tracer) {
  const sink = await standIn(() => ({}));
  const child = fork(program('stack/main.mjs'), [framework, tracer, sink.url], { execArgv: [] });
  const exited = once(child, 'exit');
  onTestFinished(() => child.kill('SIGKILL') && exited);
  const failed = exited.then(([code]) => Promise.reject(new Error(`The app exited with ${code}`)));
  failed.catch(() => {});
  const nextMessage = async () => (await Promise.race([once(child, 'message'), failed]))[0];
  /** Sets these flags, and gives what has happened since the last call. */
  const report = (flags?: object) => child.send({ flags }) && nextMessage();
  return { urls: await nextMessage(), report };
}

const UNGATED = [
  ['OPTIONS', '/api/users/1'],
  ['OPTIONS', '/api/orders/1'],
  ['GET', '/api/users/1'],
  ['GET', '/api/users/%zz'],
  ['GET', '/unknown'],
];

/** Sentry makes no spans for OPTIONS. */
const isTracedBy = (tracer, method) => tracer !== 'none' && !(tracer === 'Sentry' && method === 'OPTIONS');

/** Headgate's own middleware has spans. OpenTelemetry's router instrumentation calls every middleware `patched`. */
const mayBeOurs = ({ name }) =>
  /featureConfig|healthChecks|maintenanceMode|@headgate\S+ - onRequest$|^middleware - patched$/.test(name);

/** In Fastify, a hook's span is named after all the plugins that came before it. */
const withoutPlugins = (span) => ({ ...span, name: span.name.replace(/fastify( -> \S+)+/, 'fastify') });

describe.each(['Express 4', 'Express 5', 'Fastify', 'Koa'])('a whole %s app', (framework) => {
  it.each(['none', 'Sentry', 'OpenTelemetry', 'dd-trace'])(
    'keeps its gates under the tracer: %s',
    async (tracer) => {
      const { urls, report } = await start(framework, tracer);

      async function observe(url, method, path) {
        const response = await fetch(url + path, { method, headers: { origin: 'https://shop.example' } });
        const { date: _date, ...headers } = Object.fromEntries(response.headers);
        const answer = { status: response.status, headers, body: await response.text() };
        const spans = [];
        const isTraced = async () =>
          spans.push(...(await report()).spans) >= 0 && spans.some(({ isRoot }) => isRoot);
        if (isTracedBy(tracer, method)) await expect.poll(isTraced).toBe(true);
        spans.push(...(await report()).spans);
        return { answer, spans: spans.filter((span) => !mayBeOurs(span)).map(withoutPlugins) };
      }

      // Twice, since a route's first request is the one that Headgate looks at.
      for (const [method, path] of [...UNGATED, ...UNGATED]) {
        const [bare, gated] = [
          await observe(urls.bare, method, path),
          await observe(urls.gated, method, path),
        ];
        expect({ method, path, ...gated }).toEqual({ method, path, ...bare });
        if (isTracedBy(tracer, method) && path === '/api/users/1') {
          expect(gated.spans).toContainEqual(expect.objectContaining({ route: '/api/users/:id' }));
        }
      }

      for (const prefix of ['', '/group', '/nested'])
        await expectSameAnswers(urls.gated + prefix, urls.missing + prefix);
      expect((await fetch(`${urls.gated}/GROUP/BETA/1`)).status).toBe(404);
      expect(await report({ beta: true })).toMatchObject({ ran: [], logs: [] });

      for (const prefix of ['', '/group', '/nested']) {
        expect(await (await fetch(`${urls.gated}${prefix}/beta/1`)).text()).toBe('unreleased');
      }
      expect((await report({ beta: false })).ran).toContain('handler');
      if (framework === 'Fastify') {
        const documented = await (await fetch(`${urls.gated}/documented`)).json();
        expect(documented.filter((path) => !path.startsWith('/api'))).toEqual(['/shop']);
      }

      await report({ 'maintenance-mode': true });
      const statuses = await Promise.all(
        ['/api/users/1', '/group/beta/1', '/beta/1', '/livez'].map(
          async (path) => (await fetch(urls.gated + path)).status,
        ),
      );
      expect(statuses).toEqual([503, 503, 503, 200]);
      expect((await report()).ran).toEqual([]);
    },
  );
});
