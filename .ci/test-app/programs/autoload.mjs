// Usage: autoload.mjs OPTIONS [PATH]...
import autoload from '@fastify/autoload';
import { createFeatures, memorySource } from '@headgate/core';
import { featureConfig } from '@headgate/fastify';
import Fastify from 'fastify';

const [options, ...paths] = process.argv.slice(2);
const logs = [];
const logger = { warn: (message) => logs.push(message), error: (message) => logs.push(message) };
const features = await createFeatures({
  sources: [memorySource({ flags: { 'maintenance-mode': true } })],
  logger,
});
const app = Fastify().register(featureConfig, { features });
await app.register(async (scope) => {
  await scope.register(autoload, JSON.parse(options));
  scope.get('/shop', async () => 'shop').get('/billing', async () => 'billing');
});
await app.ready();
const statuses = [];
for (const path of paths) statuses.push((await app.inject(path)).statusCode);
console.log(JSON.stringify({ statuses, logs }));
