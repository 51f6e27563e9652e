import { createServer } from 'node:http';
import * as forExpress from '@headgate/express';
import * as forFastify from '@headgate/fastify';
import * as forHono from '@headgate/hono';
import * as forKoa from '@headgate/koa';
import Fastify from 'fastify';
import { describe, expect, it } from 'vitest';

const secret = 'sixteen-characters';
const adapters = { express: forExpress, koa: forKoa, hono: forHono };

describe.each([
  ['maintenanceMode', { readonly: true }, 'readOnly'],
  ['maintenanceMode', { bypass: { secret, adresses: [] } }, 'addresses'],
  ['featureConfig', { contxt: 1 }, 'context'],
  ['healthChecks', { check: {} }, 'checks'],
  ['gracefulShutdown', { delay: 5000 }, 'delayMs'],
])('%s with %j', (name, options, meant) => {
  const refusal = { code: 'invalid_option', message: expect.stringContaining(`did you mean "${meant}"`) };

  it.each(Object.entries(adapters))('is refused on %s', (_framework, adapter) => {
    const args = name === 'gracefulShutdown' ? [createServer(), options] : [options];
    expect(() => adapter[name](...args)).toThrow(expect.objectContaining(refusal));
  });

  it('is refused on fastify', async () => {
    await expect(
      Fastify()
        .register({ ...forFastify }[name], options)
        .ready(),
    ).rejects.toMatchObject(refusal);
  });
});

it.each(['koa', 'hono'])('exports the same names for %s as for express', (framework) => {
  expect(Object.keys(adapters[framework]).sort()).toEqual(Object.keys(forExpress).sort());
});

it('refuses a misspelt option of a bypass cookie', () => {
  expect(() => forExpress.createBypassCookie({ secret, maxAgeSecond: 60 })).toThrow('"maxAgeSeconds"');
});

it("accepts the options of Fastify's register", async () => {
  const options = { prefix: '/ops', logLevel: 'silent', logSerializers: {} };
  const app = Fastify()
    .register(forFastify.healthChecks, options)
    .register(forFastify.maintenanceMode, options)
    .register(forFastify.gracefulShutdown, { ...options, signals: [], delayMs: 0 });
  expect((await app.inject('/ops/livez')).statusCode).toBe(200);
  await app.close();
});
