import { once } from 'node:events';
import { get } from 'node:http';
import { createFeatures } from '@headgate/core';
import { outcome } from '@headgate/core/source';
import request from 'supertest';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { frameworks } from '../frameworks/index.ts';
import { maintenanceFlags, openRoutes } from '../maintenance-app.ts';

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';

/** Sends the target as written, where other clients would tidy it. */
async function statusOf(url, path) {
  const [response] = await once(get(url, { path }), 'response');
  return response.resume().statusCode;
}

afterEach(() => vi.useRealTimers());

describe.each(frameworks)('maintenanceMode on $name', ({ name: framework, serve }) => {
  async function start({ flag = true, options, before = [], after = openRoutes('/shop') } = {}) {
    const flags = await maintenanceFlags({ 'maintenance-mode': flag });
    const url = await serve([flags.config, ...before, { use: 'maintenanceMode', options }, ...after]);
    return { ...flags, url, http: request(url) };
  }
  const withPayload = (payload) => ({ enabled: true, payload });

  describe('the switch', () => {
    it('follows the flag without a restart, and takes a missing flag as off', async () => {
      const { http, source, logs } = await start({ flag: false });
      await http.get('/shop').expect(200);
      source.set('maintenance-mode', true);
      await http.get('/shop').expect(503);
      await http.get('/unknown').expect(503);
      source.delete('maintenance-mode');
      await http.get('/shop').expect(200);
      expect(logs).toEqual([]);
    });

    it('answers before body parsing and authentication', async () => {
      const handler = vi.fn();
      const route = { use: 'route', method: 'POST', path: '/shop', handler };
      const { http } = await start({ after: [{ use: 'json' }, { use: 'auth' }, route] });
      await http.post('/shop').type('json').send('{broken').expect(503);
      await http.post('/shop').set('authorization', 'u1').send({ fine: true }).expect(503);
      expect(handler).not.toHaveBeenCalled();
    });

    it('opens and closes a scheduled window by the clock', async () => {
      vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-09T01:59:59Z') });
      const until = '2027-01-09T03:00:00Z';
      const flag = { rules: [{ from: '2027-01-09T02:00:00Z', until }], payload: { until } };
      const { http } = await start({ flag });
      await http.get('/shop').expect(200);
      vi.setSystemTime('2027-01-09T02:50:00Z');
      await http.get('/shop').expect(503).expect('retry-after', '600');
      await http
        .get('/shop')
        .accept(BROWSER)
        .expect(/09 Jan 2027 03:00 UTC/);
      vi.setSystemTime('2027-01-09T03:00:01Z');
      await http.get('/shop').expect(200);
    });

    it('can be targeted, and a kill switch survives a broken context function', async () => {
      const rules = [{ conditions: [{ field: 'tenant', operator: 'equals', value: 'acme' }] }];
      const { config, source } = await maintenanceFlags({ 'maintenance-mode': { rules } });
      const context = ({ headers }) => ({ tenant: headers.tenant.toLowerCase() });
      const http = request(
        await serve([{ ...config, context }, { use: 'maintenanceMode' }, ...openRoutes('/')]),
      );
      await http.get('/').set('tenant', 'Acme').expect(503);
      await http.get('/').set('tenant', 'Other').expect(200);
      source.set('maintenance-mode', { rules, default: true });
      await http.get('/').expect(503);
    });

    it('waits for a flag that is evaluated remotely, but never makes a probe wait', async () => {
      const ask = vi.fn(async ({ userId }) => outcome('targeting_match', userId === 'blocked'));
      const flags = new Map([['maintenance-mode', { decide: () => undefined, remote: { ask } }]]);
      const dialect = { open: () => () => ({ flags }) };
      const source = { name: 'remote', dialect, start: (feed) => void feed.update({}) };
      const features = await createFeatures({ sources: [source] });
      onTestFinished(() => features.close());
      const config = { use: 'featureConfig', features, context: ({ headers }) => ({ userId: headers.user }) };
      const http = request(
        await serve([config, { use: 'maintenanceMode' }, { use: 'healthChecks' }, ...openRoutes('/')]),
      );
      await http.get('/').set('user', 'blocked').expect(503);
      await http.get('/').set('user', 'other').expect(200);
      ask.mockReturnValue(new Promise(() => {}));
      await http.get('/livez').expect(200);
      expect(ask.mock.lastCall[1].aborted).toBe(false);
    });

    it('lets only reading methods through when read-only', async () => {
      const { http } = await start({ flag: withPayload({ readOnly: true }) });
      for (const method of ['get', 'head', 'options']) await http[method]('/shop').expect(200);
      for (const method of ['post', 'put', 'patch', 'delete']) {
        expect((await http[method]('/shop').expect(503)).body.readOnly).toBe(true);
      }
    });

    it('fails with an error that names featureConfig when that is missing', async () => {
      const url = await serve([{ use: 'maintenanceMode' }, ...openRoutes('/')]);
      await request(url)
        .get('/')
        .expect(500, /featureConfig/);
    });
  });

  describe('paths', () => {
    const options = { flag: 'billing', except: ['/v1/billing/status'] };
    const routes = openRoutes('/billing', '/billing/pay', '/billing/status', '/billings');
    const group = { use: 'group', prefix: '/billing', steps: [{ use: 'maintenanceMode', options }] };
    group.steps.push(...openRoutes('/', '/pay', '/status'));

    it.each([
      ['a mount path', [{ use: 'maintenanceMode', prefix: '/billing', options }, ...routes]],
      [
        'the prefix option',
        [{ use: 'maintenanceMode', options: { ...options, prefix: '/billing' } }, ...routes],
      ],
      ['a router or plugin', [group, ...openRoutes('/billings')]],
    ])('covers only one part of the app through %s', async (_, steps) => {
      const { config } = await maintenanceFlags({ billing: true });
      const url = await serve([config, { use: 'group', prefix: '/v1', steps }]);
      for (const path of ['/v1/billing', '/v1/billing/pay?x=1', `${url}/v1/billing/pay`]) {
        expect(await statusOf(url, path), path).toBe(503);
      }
      for (const path of ['/v1/%62illing/pay', '/v1/BILLING/pay']) {
        expect([404, 503], path).toContain(await statusOf(url, path));
      }
      expect(await statusOf(url, '/v1/billings')).toBe(200);
      expect(await statusOf(url, '/v1/billing/status')).toBe(200);
    });

    it('excepts whole paths and prefixes, and nothing that only resembles them', async () => {
      const { url } = await start({
        options: { except: ['/health', '/hooks/*'] },
        after: openRoutes('/health', '/healthy', '/shop', '/hooks', '/hooks/:id'),
      });
      for (const path of ['/health', '/health?x=1', '/hooks', '/hooks/a', '/hooks/a..b']) {
        expect(await statusOf(url, path), path).toBe(200);
      }
      const blocked = ['/healthy', '/shop?x=/health', '/health/../shop', '/health/x', '/hooksy', '//health'];
      for (const path of [...blocked, '/hooks/../shop', '/hooks/%2E%2e/shop', '/hooks/..%2Fshop']) {
        // Hono's Node server refuses an encoded dot segment before the app sees it.
        const isRefused = framework === 'hono' && path === '/hooks/%2E%2e/shop';
        expect(await statusOf(url, path), path).toBe(isRefused ? 400 : 503);
      }
    });

    it('lets a preflight through and keeps CORS headers on the 503', async () => {
      const origin = 'https://app.example';
      const preflight = (http) =>
        http.options('/shop').set({ origin, 'access-control-request-method': 'POST' });
      const corsFirst = await start({ before: [{ use: 'cors' }] });
      await preflight(corsFirst.http).expect(204);
      await corsFirst.http
        .post('/shop')
        .set({ origin })
        .expect(503)
        .expect('access-control-allow-origin', origin);
      const corsLast = await start({ after: [{ use: 'cors' }, ...openRoutes('/shop')] });
      await preflight(corsLast.http).expect(204);
      await preflight(corsLast.http).send({ order: 1 }).expect(503);
      await corsLast.http.options('/shop').expect(503);
    });
  });

  describe('the answer', () => {
    it('is a page or a problem document, by Accept', async () => {
      const { http } = await start();
      for (const accept of [BROWSER, 'text/html', '*/*, text/html', 'application/json;q=0.5, text/html']) {
        await http
          .get('/shop')
          .set({ accept })
          .expect(503)
          .expect('content-type', 'text/html; charset=utf-8');
      }
      for (const accept of [
        '',
        '*/*',
        'application/json, text/html',
        'text/html;q=0',
        'text/html;q=0.1, */*',
      ]) {
        await http
          .get('/shop')
          .set({ accept })
          .expect(503)
          .expect('content-type', /^application\/problem\+json/);
      }
      await http.head('/shop').expect(503);
    });

    it('keeps the message as text', async () => {
      const message = '<script>alert("é")</script> & $&';
      const { http } = await start({ flag: withPayload({ message, title: '<i>' }) });
      const { text } = await http.get('/shop').accept(BROWSER);
      expect(text).toContain('&#60;script&#62;alert(&#34;é&#34;)&#60;/script&#62; &#38; $&#38;');
      expect(text).not.toMatch(/<script|<i>/);
      expect((await http.get('/shop')).body).toMatchObject({ status: 503, detail: message });
    });

    it('is never cached, whatever earlier middleware set', async () => {
      const stale = {
        'surrogate-control': 'max-age=60',
        'cdn-cache-control': 'max-age=60',
        'retry-after': 'x',
      };
      const before = [{ use: 'headers', headers: { 'cache-control': 'public, max-age=60', ...stale } }];
      const { headers } = await (await start({ before })).http
        .get('/shop')
        .expect('cache-control', 'no-store');
      for (const name of Object.keys(stale)) expect(headers).not.toHaveProperty(name);
    });

    it.each([
      ['the options', true, 'Option', '30'],
      ['the payload', withPayload({ message: 'Payload', retryAfterSeconds: 1.2 }), 'Payload', '2'],
      ['a text payload', withPayload('Text'), 'Text', '30'],
      [
        'an object value',
        { default: { enabled: true, message: 'Value', retryAfterSeconds: 0 } },
        'Value',
        '0',
      ],
      ['the options once the end has passed', withPayload({ until: '2001-01-01T00:00:00Z' }), 'Option', '30'],
    ])('takes details from %s', async (_, flag, detail, retryAfter) => {
      const { http } = await start({ flag, options: { message: 'Option', retryAfterSeconds: 30 } });
      const { body } = await http.get('/shop').expect(503).expect('retry-after', retryAfter);
      expect(body.detail).toBe(detail);
    });

    it('still blocks when details are unusable, and says so once', async () => {
      const flag = withPayload({ retryAfterSeconds: 1e30, readOnly: 'yes', until: 'soon' });
      const { http, logs } = await start({ flag });
      await http.get('/shop').expect(503);
      expect((await http.get('/shop')).headers).not.toHaveProperty('retry-after');
      expect(logs.map((line) => /ignores "(\w+)"/.exec(line)[1])).toEqual([
        'readOnly',
        'retryAfterSeconds',
        'until',
      ]);
    });

    it('can be rendered by the app', async () => {
      const render = async ({ html }, { headers }) => `<p lang="${headers.lang}">${html.message}</p>`;
      const renderJson = ({ message }) => ({ error: message });
      const { http } = await start({ flag: withPayload('a<b'), options: { render, renderJson } });
      await http.get('/shop').accept(BROWSER).set('lang', 'fr').expect(503, '<p lang="fr">a&#60;b</p>');
      await http.get('/shop').expect(503, { error: 'a<b' }).expect('cache-control', 'no-store');
    });

    it.each([
      ['throws', () => JSON.parse('{'), 1],
      ['rejects', () => Promise.reject(new Error('no template')), 1],
      ['returns something that is not text', () => 7, 1],
      ['returns nothing', () => undefined, 0],
    ])('is the default page when render %s', async (_, render, logged) => {
      const { http, logs } = await start({ options: { render } });
      await http
        .get('/shop')
        .accept(BROWSER)
        .expect(503, /Down for maintenance/);
      expect(logs).toHaveLength(logged);
    });
  });

  it.each([
    ['flag', { flag: '' }],
    ['prefix', { prefix: '/:tenant' }],
    ['except', { except: '/health' }],
    ['except', { except: ['/api*'] }],
    ['retryAfterSeconds', { retryAfterSeconds: -1 }],
    ['render', { render: '<p>' }],
    ['bypass', { bypass: { secret: undefined } }],
    ['bypass.secret', { bypass: { secret: 'short' } }],
    ['bypass.addresses[1]', { bypass: { addresses: ['::1', 'office'] } }],
  ])('refuses a bad %s at start', async (name, options) => {
    await expect(start({ options })).rejects.toMatchObject({
      code: 'invalid_option',
      message: expect.stringContaining(`"${name}"`),
    });
  });
});
