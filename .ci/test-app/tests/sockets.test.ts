import { once } from 'node:events';
import { createServer } from 'node:http';
import { featureConfig, guardSockets, requireFeature } from '@headgate/express';
import { memoryClient } from '@headgate/testkit/clients';
import { listen } from '@headgate/testkit/frameworks/harness';
import { handshake } from '@headgate/testkit/handshake';
import express from 'express';
import { createProxyMiddleware } from 'http-proxy-middleware';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';

describe.each(['before', 'after'])('socket.io, attached %s the guard', (order) => {
  it.each([[['polling']], [['websocket']], [['polling', 'websocket']]])(
    'obeys the flags over %j',
    async (transports) => {
      const { features, source } = await memoryClient({ chat: false, 'maintenance-mode': false });
      const server = createServer(express().get('/shop', (_req, res) => res.send('shop')));
      const guard = () =>
        guardSockets(server, { features, path: '/socket.io', feature: 'chat', requests: true });
      if (order === 'after') guard();
      const chat = new Server(server);
      chat.on('connection', (socket) => socket.on('echo', (text, reply) => reply(text)));
      if (order === 'before') guard();
      const url = await listen(server);
      function connect() {
        const socket = io(url, { transports, reconnection: false, forceNew: true });
        onTestFinished(() => void socket.close());
        return socket;
      }
      async function refusal() {
        const [{ description }] = await once(connect(), 'connect_error');
        return String(description.message ?? description);
      }

      expect(await refusal()).toContain('404');
      source.set('maintenance-mode', true);
      expect(await refusal()).toContain('503');
      source.set('maintenance-mode', false);
      source.set('chat', true);
      const socket = connect();
      expect(await socket.emitWithAck('echo', 'hello')).toBe('hello');
      await expect.poll(() => socket.io.engine.transport.name).toBe(transports.at(-1));
      // With polling, the server sees the end at once only if a poll is waiting.
      await expect.poll(() => chat.engine.clients[socket.io.engine.id].transport.writable).toBe(true);

      source.set('chat', false);
      await expect.poll(() => socket.connected).toBe(false);
      await expect.poll(() => chat.engine.clientsCount).toBe(0);
      expect(await (await fetch(`${url}/shop`)).text()).toBe('shop');
    },
  );
});

it('stands ahead of http-proxy-middleware, and ends the connection to the upstream too', async () => {
  const { features, source } = await memoryClient({ beta: true });
  const upstream = createServer((_req, res) => res.end('upstream'));
  const { clients } = new WebSocketServer({ server: upstream });
  const proxy = createProxyMiddleware({ target: await listen(upstream), ws: true });
  const server = createServer(
    express().use(featureConfig({ features })).use('/beta', requireFeature('beta'), proxy),
  );
  guardSockets(server, { features, path: '/beta', feature: 'beta' });
  const url = await listen(server);
  // The proxy begins to take upgrades with its first request.
  expect(await (await fetch(`${url}/beta`)).text()).toBe('upstream');
  const { status, closed } = await handshake(`${url}/beta/live`);
  expect([status, clients.size]).toEqual([101, 1]);

  source.set('beta', false);
  await closed;
  await expect.poll(() => clients.size).toBe(0);
  expect((await handshake(`${url}/beta/live`)).status).toBe(404);
  expect(clients.size).toBe(0);
});
