import type { ControlPanel } from '@headgate/control';
import type { Features } from '@headgate/core';
import {
  featureConfig,
  healthChecks,
  maintenanceMode,
  mount,
  requireFeature,
  whenFeature,
} from '@headgate/express';
import express, { type Express, type RequestHandler } from 'express';

const PRODUCTS = ['gate', 'weir', 'sluice', 'flume', 'culvert'];

function cacheControl(value: string): RequestHandler {
  return (_req, res, next) => {
    res.set('Cache-Control', value);
    next();
  };
}

export function createApp(features: Features, panel: ControlPanel): Express {
  const app = express();

  // Anyone can send a header: a real app takes the user from its authentication.
  app.use(featureConfig({ features, context: (req) => ({ userId: req.get('x-user') }) }));
  app.use(healthChecks());
  app.use(maintenanceMode());
  app.use('/admin', mount(panel));

  const caching = whenFeature('edge-caching', cacheControl('public, max-age=60'), cacheControl('no-cache'));
  app.get('/', caching, (_req, res) => res.json({ hello: 'Express' }));

  app.get('/beta', requireFeature('beta'), (_req, res) => res.json({ beta: 'open' }));
  app.get('/reports', requireFeature('reports'), (req, res) => res.json({ reportsFor: req.get('x-user') }));
  app.get('/products', (req, res) => res.json(PRODUCTS.slice(0, req.featureConfig.getValue('page-size', 2))));

  // Sends its first line at once and its last in three seconds: time enough for Ctrl+C.
  app.get('/slow', (_req, res) => {
    res.type('text').write('working\n');
    setTimeout(() => res.end('done\n'), 3000);
  });

  return app;
}
