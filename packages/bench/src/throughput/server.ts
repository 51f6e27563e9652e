// One route, bare or with all of Headgate in front of it. It prints its port, and its heap on each line of input.
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';
import { createFeatures, type FeatureConfig, type Features, memorySource } from '@headgate/core';
import { document } from '../checks/engines/headgate.ts';

const [framework, mode] = process.argv.slice(2);
const source = memorySource({ flags: { ...document.flags, gate: true, 'maintenance-mode': false } });
const features = mode === 'bare' ? undefined : await createFeatures({ sources: [source] });

const context = ({ headers }: { headers: Record<string, unknown> }): object => ({
  userId: headers['x-user'],
  email: headers['x-email'],
  plan: headers['x-plan'],
  country: 'US',
});
const checked = (flags: FeatureConfig): object => ({
  a: flags.isEnabled('constant'),
  b: flags.isEnabled('rollout'),
  c: flags.isEnabled('rules'),
});
const unchecked = (): object => ({ a: true, b: false, c: false });

async function onExpress(client: Features | undefined): Promise<Server> {
  const app = (await import('express')).default();
  if (!client) return app.get('/', (_req, res) => res.json(unchecked())).listen(0, '127.0.0.1');
  const { featureConfig, gracefulShutdown, healthChecks, maintenanceMode, requireFeature } = await import(
    '@headgate/express'
  );
  app.use(featureConfig({ features: client, context }));
  app.use(healthChecks());
  app.use(maintenanceMode());
  app.get('/', requireFeature('gate'), (req, res) => res.json(checked(req.featureConfig)));
  const server = app.listen(0, '127.0.0.1');
  gracefulShutdown(server, { features: client });
  return server;
}

async function onFastify(client: Features | undefined): Promise<Server> {
  const app = (await import('fastify')).fastify();
  if (client) {
    const { featureConfig, gracefulShutdown, healthChecks, maintenanceMode, requireFeature } = await import(
      '@headgate/fastify'
    );
    await app.register(featureConfig, { features: client, context });
    await app.register(healthChecks);
    await app.register(maintenanceMode);
    await app.register(gracefulShutdown);
    app.get(
      '/',
      { onRequest: requireFeature('gate') },
      (request, reply) => void reply.send(checked(request.featureConfig)),
    );
  } else app.get('/', (_request, reply) => void reply.send(unchecked()));
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}

const server = await (framework === 'express' ? onExpress : onFastify)(features);
if (!server.listening) await once(server, 'listening');
let flips = 0;
if (mode === 'flipping') setInterval(() => source.set('rollout', { percentage: ++flips % 100 }), 10);
createInterface({ input: process.stdin }).on('line', () => {
  globalThis.gc?.();
  console.log(
    JSON.stringify({
      heapBytes: process.memoryUsage().heapUsed,
      resources: process.getActiveResourcesInfo().length,
      flips,
    }),
  );
});
console.log((server.address() as AddressInfo).port);
