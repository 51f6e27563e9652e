import { startClient } from '@headgate/testkit/clients';
import { standIn } from '@headgate/testkit/stand-in';
import { expect, onTestFinished, test, vi } from 'vitest';
import { foffSource } from './source.ts';

const f = {
  default: 'd',
  acme: 'org',
  'acme#core': 'team',
  'acme#core#u1': 'user',
  'acme#ops': null,
  zed: false,
};
const scope = (features) => ({ ordered_heirarchy: ['org', 'team', 'user'], features });
const settings = { apiKey: 'foff-secret', scope: 'shop' };

async function start(features = { f }, options = {}) {
  const service = await standIn(() => scope(features));
  const source = foffSource({ ...settings, baseUrl: `${service.url}/live/`, ...options });
  return { service, ...(await startClient(source)) };
}

test.each([
  [['acme', 'core', 'u1'], 'user'],
  [['acme', 'core', 'u2'], 'team'],
  [['acme', 'x', 'u1'], 'org'],
  [['Acme', 'core', 'u1'], 'd'],
  [['acme', 'ops', 'u1'], null],
  [['zed', 'a', 'b'], false],
  [['acme', '', ''], 'org'],
  [[], 'd'],
  [['acme', 'core'], 'team'],
  [['acme', 'core', 'u1', 'deeper'], 'user'],
  [['acme#core', 'u1', 'x'], 'd'],
  [['acme', 'core#u1'], 'org'],
])('resolves %j to %j', async (hierarchy, value) => {
  expect((await start()).features.getFeatureConfig('f', hierarchy)).toBe(value);
});

test('reads the levels from the context when it has no hierarchy', async () => {
  const { features } = await start();
  expect(features.getValue('f', '', { orgId: 'acme', team: 'core', userId: 'u1' })).toBe('user');
  expect(features.getValue('f', '', { org: 'acme', userId: 'u1' })).toBe('org');
});

test('sends the key, keeps the base path and escapes the scope', async () => {
  const { service } = await start({}, { scope: 'a/b c' });
  expect(service.requests[0].url.pathname).toBe('/live/api/v1/scopes/a%2Fb%20c/configs');
  expect(service.requests[0].headers['x-foff-api-key']).toBe('foff-secret');
});

test('reports a feature that it cannot understand, and serves the others', async () => {
  const { features } = await start({ f, odd: 7, bare: { acme: 1 } });
  expect(features.status().sources[0].problems).toMatchObject([{ path: ['flags', 'odd'] }]);
  expect(['f', 'odd', 'bare', 'unknown'].map((key) => features.getFeatureConfig(key, ['x']))).toEqual([
    'd',
    null,
    null,
    null,
  ]);
});

test('keeps its features when an answer is empty', async () => {
  const { features, service } = await start();
  service.respond = () => ({});
  await features.refresh();
  expect([features.status().state, features.getFeatureConfig('f')]).toEqual(['stale', 'd']);
});

test.each(['apiKey', 'baseUrl', 'scope'])('refuses an empty %s', (name) => {
  expect(() => foffSource({ ...settings, baseUrl: 'http://127.0.0.1:1', [name]: ' ' })).toThrow(name);
});

test.each([201, 401, 500])('fails the start on status %i', async (status) => {
  const service = await standIn((_request, response) =>
    response.writeHead(status).end(JSON.stringify(scope({}))),
  );
  await expect(startClient(foffSource({ ...settings, baseUrl: service.url }))).rejects.toThrow(
    new RegExp(`foff.*${status}`, 's'),
  );
});

test.each([
  [undefined, [30_000]],
  [5000, [10_000]],
  [9_999_000, [3_600_000]],
  [0, []],
])('given an interval of %s, waits %j', async (pollIntervalMs, waits) => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const service = await standIn(() => scope({}));
  const source = foffSource({ ...settings, baseUrl: service.url, pollIntervalMs, timeoutMs: 9001 });
  const { features } = await startClient(source, { startTimeoutMs: 9001 });
  await features.refresh();
  expect([...new Set(timers.mock.calls.map(([, ms]) => ms).filter((ms) => ms >= 10_000))]).toEqual(waits);
});
