import { createServer } from 'node:http';
import { exemptFromMaintenance } from '@headgate/core/http';
import * as forExpress from '@headgate/express';
import * as forFastify from '@headgate/fastify';
import Fastify from 'fastify';
import request from 'supertest';
import { describe, it } from 'vitest';
import { expressVersions, listen, listenFastify } from '../index.ts';
import { maintenanceFlags } from '../maintenance-app.ts';

describe.each(expressVersions)('paths that maintenance never blocks on $name', ({ express }) => {
  const answer = (_req, res) => res.send('open');

  it('reaches a marked router wherever it is mounted', async () => {
    const { features } = await maintenanceFlags();
    const panel = exemptFromMaintenance(express.Router().post('/flags', answer));
    const app = express().use(forExpress.featureConfig({ features }), forExpress.maintenanceMode());
    app.use('/:tenant', express.Router().use('/admin', panel)).use(answer);
    const http = request(await listen(createServer(app)));
    await http.post('/acme/admin/flags').expect(200);
    for (const path of ['/acme/administer', '/admin/flags', '/%E0/admin/flags'])
      await http.post(path).expect(503);
  });

  it("reaches the root app's probes past maintenance in a sub-app", async () => {
    const { features } = await maintenanceFlags();
    const site = express().use(forExpress.featureConfig({ features }), forExpress.maintenanceMode());
    const http = request(await listen(createServer(express().use(site, forExpress.healthChecks()))));
    await http.get('/livez').expect(200);
    await http.get('/').expect(503);
  });
});

describe('paths that maintenance never blocks on fastify', () => {
  it('reaches a route that opts out, and probes registered with a prefix', async () => {
    const { features } = await maintenanceFlags();
    const app = Fastify();
    await app.register(forFastify.featureConfig, { features });
    await app.register(forFastify.maintenanceMode);
    await app.register(forFastify.healthChecks, { prefix: '/ops' });
    app.post('/admin', { config: { maintenance: false } }, async () => 'open');
    const http = request(await listenFastify(app));
    await http.post('/admin').expect(200);
    await http.get('/ops/readyz').expect(200);
    await http.get('/admin').expect(503);
  });
});
