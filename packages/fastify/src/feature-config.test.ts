import swagger from '@fastify/swagger';
import { featureConfig, hideClosedRoutes } from '@headgate/fastify';
import { memoryClient } from '@headgate/testkit/clients';
import Fastify from 'fastify';
import { expect, it } from 'vitest';

it('has no `features`, and lists no gated route, until the promise of its client resolves', async () => {
  const arrival = {};
  const promise = new Promise((resolve) => Object.assign(arrival, { resolve }));
  const app = Fastify();
  await app.register(featureConfig, { features: promise });
  await app.register(swagger, { openapi: {}, transform: hideClosedRoutes });
  app.get('/beta', { config: { feature: 'beta' } }, async () => 'beta').get('/shop', async () => 'shop');
  await app.ready();
  expect(() => app.features).toThrow(expect.objectContaining({ code: 'client_pending' }));
  expect(Object.keys(app.swagger().paths)).toEqual(['/shop']);

  const { features } = await memoryClient({ beta: true });
  arrival.resolve(features);
  expect((await app.inject('/beta')).body).toBe('beta');
  expect(app.features).toBe(features);
});
