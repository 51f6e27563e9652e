import { createBypassCookie } from '@headgate/express';
import request from 'supertest';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { frameworks } from '../frameworks/index.ts';
import { maintenanceFlags, openRoutes } from '../maintenance-app.ts';

const secret = 'a-secret-for-these-tests';
const older = 'the-secret-before-rotation';
const cookieOf = (options) => createBypassCookie(options).setCookie.split(';')[0];

afterEach(() => vi.useRealTimers());

describe.each(frameworks)('maintenance bypass on $name', ({ serve }) => {
  async function start(bypass, app) {
    const { config } = await maintenanceFlags();
    const url = await serve(
      [config, { use: 'maintenanceMode', options: { bypass } }, ...openRoutes('/')],
      app,
    );
    return async (headers = {}) => (await request(url).get('/').set(headers)).status;
  }

  it('accepts the secret in a header, and nothing near it', async () => {
    const statusWith = await start({ secret });
    expect(await statusWith({ 'x-maintenance-bypass': secret })).toBe(200);
    for (const wrong of ['', secret.slice(0, -1), `${secret}x`, secret.toUpperCase()]) {
      expect(await statusWith({ 'x-maintenance-bypass': wrong })).toBe(503);
    }
  });

  it('accepts a minted cookie among others until it expires', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const statusWith = await start({ secret });
    const cookie = `a=1; maintenance_bypass=old; ${cookieOf({ secret, maxAgeSeconds: 60 })}; b=2`;
    vi.setSystemTime(Date.now() + 59_000);
    expect(await statusWith({ cookie })).toBe(200);
    vi.setSystemTime(Date.now() + 1000);
    expect(await statusWith({ cookie })).toBe(503);
  });

  it('refuses a cookie that was altered or signed with another secret', async () => {
    const statusWith = await start({ secret });
    const { name, value } = createBypassCookie({ secret });
    for (const wrong of [
      `9${value}`,
      value.slice(0, -1),
      createBypassCookie({ secret: older }).value,
      secret,
      '%',
    ]) {
      expect(await statusWith({ cookie: `${name}=${wrong}` })).toBe(503);
    }
  });

  it('takes other names, and every secret of a rotation', async () => {
    const statusWith = await start({ secret: [secret, older], header: 'X-Staff', cookie: 'staff' });
    expect(await statusWith({ 'x-staff': older })).toBe(200);
    expect(await statusWith({ cookie: cookieOf({ secret: older, cookie: 'staff' }) })).toBe(200);
    expect(await statusWith({ 'x-maintenance-bypass': secret, cookie: cookieOf({ secret }) })).toBe(503);
  });

  it('accepts a listed address', async () => {
    expect(await (await start({ addresses: ['127.0.0.0/8'] }))()).toBe(200);
  });

  it('counts a forwarded address only where the proxy is trusted', async () => {
    const bypass = { addresses: ['203.0.113.0/24'] };
    const [direct, proxied] = [await start(bypass), await start(bypass, { trustProxy: true })];
    expect(await direct({ 'x-forwarded-for': '203.0.113.9' })).toBe(503);
    expect(await proxied({ 'x-forwarded-for': '203.0.113.9' })).toBe(200);
    expect(await proxied({ 'x-forwarded-for': '198.51.100.9' })).toBe(503);
    expect(await proxied({ 'x-forwarded-for': 'unknown' })).toBe(503);
  });
});

describe('createBypassCookie', () => {
  it('makes a protected cookie that does not hold the secret', () => {
    const { setCookie } = createBypassCookie({ secret });
    expect(setCookie).toMatch(/; Max-Age=3600; Path=\/; HttpOnly; SameSite=Lax; Secure$/);
    expect(setCookie).not.toContain(secret);
    expect(createBypassCookie({ secret, secure: false }).setCookie).not.toContain('Secure');
  });

  it.each(['example.com', '.eu.example.com', 'localhost'])('can cover the domain %s', (domain) => {
    expect(createBypassCookie({ secret, domain }).setCookie).toContain(`; Domain=${domain}; Path=/;`);
  });

  it.each([
    {},
    { secret: `${secret}\n` },
    { secret, maxAgeSeconds: 0 },
    { secret, cookie: 'a;b' },
    ...['', 'a.com; Path=/b', 'a.com\n', 'https://a.com', 'a.com:80', '*.a.com'].map((domain) => ({
      secret,
      domain,
    })),
    { secret, cookie: '__Host-bypass', domain: 'example.com' },
  ])('refuses %j', (options) => expect(() => createBypassCookie(options)).toThrow(/^Option "\w+" must be/));
});
