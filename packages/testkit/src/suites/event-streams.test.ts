import { once } from 'node:events';
import { connect } from 'node:net';
import { eventStream } from '@headgate/core/http';
import { describe, expect, it, vi } from 'vitest';
import { memoryClient } from '../clients.ts';
import { frameworks } from '../frameworks/index.ts';

const ask = (path) => `GET ${path} HTTP/1.1\r\nHost: a\r\nAccept: text/event-stream\r\n\r\n`;

describe.each(frameworks)('an event stream on $name', ({ serve }) => {
  async function start(beforeAnswer = async () => {}) {
    const sinks = new Set();
    const answer = vi.fn(async (request) => {
      await beforeAnswer(request);
      return eventStream((sink) => {
        sinks.add(sink);
        return () => sinks.delete(sink);
      });
    });
    const url = await serve([
      { use: 'featureConfig', features: (await memoryClient({})).features },
      { use: 'mount', prefix: '/events', endpoint: { answer } },
    ]);
    return { url, sinks, answer, socket: connect(Number(new URL(url).port), '127.0.0.1') };
  }

  it('holds one slot for a pipelining client, and none once it has left', async () => {
    const { sinks, answer, socket } = await start();
    socket.write(ask('/events').repeat(5));
    await once(socket, 'data');
    await expect.poll(() => answer.mock.settledResults.length).toBe(5);
    expect(sinks.size).toBe(1);

    const [first] = sinks;
    first.end();
    await expect.poll(() => sinks.size === 1 && !sinks.has(first)).toBe(true);
    socket.destroy();
    await expect.poll(() => sinks.size).toBe(0);
  });

  it('holds none for a client that left before the answer', async () => {
    const client = {};
    const { url, sinks, answer, socket } = await start(async ({ path, native }) => {
      const incoming = native.env?.incoming ?? native.raw ?? native.req ?? native;
      if (path === '/leaver') await once(incoming.socket, 'close', client.leave());
    });
    client.leave = () => void socket.destroy();
    socket.write(ask('/events/leaver'));
    await expect.poll(() => answer.mock.settledResults[0]?.type).toBe('fulfilled');

    const { body } = await fetch(`${url}/events`);
    await expect.poll(() => sinks.size).toBe(1);
    await body.cancel();
    await expect.poll(() => sinks.size).toBe(0);
  });
});
