// The app that operate.mjs runs. It tells its parent its port, and holds /slow open until the drain starts.
import { once } from 'node:events';
import { controlPanel, fileStore } from '@headgate/control';
import { createFeatures, fileSource } from '@headgate/core';
import {
  featureConfig,
  gracefulShutdown,
  healthChecks,
  maintenanceMode,
  mount,
  requireFeature,
} from '@headgate/express';
import { fileSink, recordEvaluations } from '@headgate/telemetry';
import express from 'express';

const features = await createFeatures({ sources: [fileSource('ops/flags.yaml')] });
recordEvaluations(features, { sinks: [fileSink('ops/records.jsonl')] });
const panel = controlPanel({ store: fileStore('ops/flags.yaml'), token: process.env.HEADGATE_TOKEN });

const app = express();
app.use(featureConfig({ features, context: () => ({ userId: 'ada' }) }));
app.use(healthChecks());
app.use(maintenanceMode());
app.use('/admin/flags', mount(panel));
app.get('/beta', requireFeature('beta'), (_req, res) => res.send('open'));
app.get('/slow', async (_req, res) => {
  res.flushHeaders();
  await once(signal, 'abort');
  res.end('finished');
});

const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
const { signal } = gracefulShutdown(server, { features });
