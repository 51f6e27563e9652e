// One server of the fleet. Every one is the same, and any of them serves the panel.
import type { AddressInfo } from 'node:net';
import { controlPanel } from '@headgate/control';
import { createFeatures } from '@headgate/core';
import {
  featureConfig,
  gracefulShutdown,
  healthChecks,
  maintenanceMode,
  mount,
  requireFeature,
} from '@headgate/express';
import { redisSource, redisStore } from '@headgate/redis';
import express from 'express';

const { REDIS_URL: url, HEADGATE_TOKEN: token } = process.env;
const features = await createFeatures({ sources: [redisSource({ url })] });
features.subscribe(({ keys }) => console.log(`Server ${process.pid} sees a change in ${keys.join(', ')}`));

const app = express();
app.use(featureConfig({ features }));
app.use(healthChecks());
app.use(maintenanceMode());
app.use('/admin', mount(controlPanel({ store: redisStore({ url }), token })));
app.get('/checkout', requireFeature('checkout'), (_req, res) => res.json({ servedBy: process.pid }));

const server = app.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
const { shutdown } = gracefulShutdown(server, { features });
process.on('disconnect', () => void shutdown());
