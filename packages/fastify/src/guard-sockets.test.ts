import { promisify } from 'node:util';
import websocket from '@fastify/websocket';
import {
  featureConfig,
  guardSockets,
  healthChecks,
  maintenanceMode,
  requireFeature,
} from '@headgate/fastify';
import { memoryClient } from '@headgate/testkit/clients';
import { listenFastify } from '@headgate/testkit/frameworks/fastify';
import { handshake } from '@headgate/testkit/handshake';
import Fastify from 'fastify';
import { describe, expect, it } from 'vitest';

const live = async (scope) => void scope.get('/live', { websocket: true }, () => {});

describe('beside @fastify/websocket', () => {
  it.each([
    ['maintenance', '/live', 503, (app) => app.register(maintenanceMode)],
    ['a probe', '/livez', 200, (app) => app.register(healthChecks)],
    ['a gate', '/live', 404, (app) => app.addHook('onRequest', requireFeature('beta'))],
  ])('closes the socket of a handshake that %s answers first', async (_name, path, status, mount) => {
    const { features } = await memoryClient({ 'maintenance-mode': true, beta: false });
    const app = Fastify().register(featureConfig, { features });
    const url = await listenFastify(mount(app).register(websocket).register(live));

    expect((await handshake(url + path)).status).toBe(status);
    await expect.poll(promisify(app.server.getConnections).bind(app.server)).toBe(0);
  });

  it('ends the sockets of a gate that closes', async () => {
    const { features, source } = await memoryClient({ beta: true });
    const app = Fastify().register(featureConfig, { features }).register(websocket).register(live);
    guardSockets(app.server, { features, path: '/live', feature: 'beta' });
    const url = `${await listenFastify(app)}/live`;
    const { status, closed } = await handshake(url);
    expect(status).toBe(101);

    source.set('beta', false);
    await closed;
    expect((await handshake(url)).status).toBe(404);
  });
});
