import { createInterface } from 'node:readline';
import { createFeatures, memorySource } from '@headgate/core';
import { featureConfig, gracefulShutdown, healthChecks } from '@headgate/hono';
import { Hono } from 'hono';

const features = createFeatures({ sources: [memorySource()] });
const released = new Promise((resolve) => createInterface({ input: process.stdin }).once('line', resolve));
const app = new Hono().use(featureConfig({ features }), healthChecks()).get('/hold', async (c) => {
  console.log('holding');
  await released;
  return c.text('finished');
});

const server = Bun.serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0, idleTimeout: 0 });
const options = { features, onShutdown: () => console.log('hook ran'), ...JSON.parse(process.argv[2]) };
gracefulShutdown(server, options).signal.addEventListener('abort', () => console.log('draining'));
console.log(`listening ${server.port}`);
