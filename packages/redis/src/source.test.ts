import { join } from 'node:path';
import { startClient } from '@headgate/testkit/clients';
import { tempFile, tempFolder } from '@headgate/testkit/folders';
import { runNode } from '@headgate/testkit/sandbox';
import { BY, closing, hasRedis, startRedis } from '@headgate/testkit/stores';
import { freePort } from '@headgate/tooling/processes/redis-server';
import { Cluster, Redis } from 'ioredis';
import { describe, expect, it, onTestFinished } from 'vitest';
import { redisSource, redisStore } from './index.ts';

const NEVER = { reconcileIntervalMs: 3_600_000 };
const OFTEN = { reconcileIntervalMs: 30 };

async function fleet(options, connect = async () => ({ url: (await startRedis()).url })) {
  const where = await connect();
  const store = redisStore(where);
  onTestFinished(store.close);
  await store.push({ flags: { n: 1 } }, BY);
  const { features, logs } = await startClient(redisSource({ ...where, ...options }));
  const seen = () => [features.status().state, features.getValue('n', 0)];
  return { ...where, store, features, logs, seen };
}

describe.skipIf(!hasRedis)('redisSource', () => {
  it('is pushed every change, small or large, in order', async () => {
    const { store, seen, features } = await fleet(NEVER);
    const values = [];
    features.subscribe('n', () => values.push(features.getValue('n', 0)));
    for (let n = 2; n <= 30; n++)
      await (n % 10
        ? store.set('n', n, BY)
        : store.putFlag('n', { default: n, payload: 'x'.repeat(100_000) }, BY));
    await expect.poll(seen).toEqual(['fresh', 30]);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
  });

  it('heals a missed message, and keeps a flag whose field is not JSON', async () => {
    const { url, seen, features } = await fleet(OFTEN);
    const redis = closing(new Redis(url));
    await redis.publish('{headgate}:changes', 'noise');
    await redis.hset('{headgate}:flags', 'flags/n', '2', 'revision', 'quiet');
    await expect.poll(seen).toEqual(['fresh', 2]);
    await redis.hset('{headgate}:flags', 'flags/n', '{oops', 'flags/m', 'true', 'revision', 'broken');
    await expect.poll(() => features.getAll()).toEqual({ n: 2, m: true });
  });

  it('keeps its flags while Redis is down and when it comes back empty, and follows once it is refilled', async () => {
    const server = await startRedis();
    const { store, seen, features } = await fleet(OFTEN, () => ({ url: server.url }));
    await server.kill();
    await expect.poll(seen).toEqual(['stale', 1]);
    await expect(store.off('n', BY)).rejects.toMatchObject({ code: 'unavailable' });
    await server.restart();
    await expect.poll(() => features.status().sources[0].error).toContain('holds no flags');
    await expect(store.create('stray', BY)).rejects.toMatchObject({ code: 'empty_store' });
    expect(seen()).toEqual(['stale', 1]);
    await store.push({ flags: { n: 2 } }, BY);
    await expect.poll(seen).toEqual(['fresh', 2]);
  });

  it('notices a stall, and recovers from it', async () => {
    const server = await startRedis();
    const { store, seen } = await fleet({ ...OFTEN, timeoutMs: 2000 }, () => ({ url: server.url }));
    server.signal('SIGSTOP');
    await expect.poll(seen).toEqual(['stale', 1]);
    server.signal('SIGCONT');
    await store.set('n', 2, BY);
    await expect.poll(seen).toEqual(['fresh', 2]);
  });

  it('catches up at once when its subscription is dropped', async () => {
    const { url, store, seen } = await fleet(NEVER);
    await closing(new Redis(url)).call('CLIENT', 'KILL', 'TYPE', 'pubsub');
    await store.set('n', 2, BY);
    await expect.poll(seen).toEqual(['fresh', 2]);
  });

  it('catches up each time that the subscription of a given client is dropped', async () => {
    const { url } = await startRedis();
    const { client, store, seen } = await fleet(NEVER, () => ({ client: closing(new Redis(url)) }));
    for (const n of [2, 3]) {
      await client.call('CLIENT', 'KILL', 'TYPE', 'pubsub');
      await store.set('n', n, BY);
      await expect.poll(seen).toEqual(['fresh', n]);
    }
  });

  it('only polls, at its own pace, where it may not subscribe', async () => {
    const { url } = await startRedis(['--user', 'default', 'on', 'nopass', '~*', '+@all', 'resetchannels']);
    const began = Date.now();
    const { store, seen, logs } = await fleet({ reconcileIntervalMs: 1000 }, () => ({
      url: `${url}?family=4`,
    }));
    const admin = closing(new Redis(url));
    const refusals = async () => Number(/NOPERM:count=(\d+)/.exec(await admin.info('errorstats'))?.[1]);
    await expect.poll(refusals).toBeGreaterThanOrEqual(3);
    expect(Date.now() - began).toBeGreaterThan(1500);
    await store.set('n', 2, BY);
    await expect.poll(seen).toEqual(['fresh', 2]);
    expect(logs).toEqual([expect.stringContaining('only polls')]);
  });

  it('keeps prefixes and databases apart', async () => {
    const { url, store, seen } = await fleet(NEVER);
    for (const other of [`${url}/1`, `${url}?prefix=other`].map((each) => redisStore({ url: each }))) {
      await other.push({ flags: { n: 9 } }, BY);
      await other.close();
    }
    await store.create('m', BY);
    expect([seen(), (await store.read()).data.flags.n]).toEqual([['fresh', 1], 1]);
    await expect(redisStore({ url: `${url}/99` }).read()).rejects.toThrow('out of range');
  });

  it('names the cause of a failed start, and never the password', async () => {
    const { port } = await startRedis(['--requirepass', 'right-secret']);
    for (const [password, cause] of [
      ['wrong-secret', 'WRONGPASS'],
      ['right-secret', 'holds no flags'],
    ]) {
      const { message } = await startClient(
        redisSource({ url: `redis://:${password}@127.0.0.1:${port}` }),
      ).catch((error) => error);
      expect(message).toContain(cause);
      expect(message).not.toContain('secret');
    }
  });

  it('starts from the cache file while Redis is down', async () => {
    const server = await startRedis();
    await fleet(NEVER, () => ({ url: server.url }));
    const cacheFile = join(tempFolder(), 'cache.json');
    await (await startClient(redisSource({ url: server.url }), { cacheFile })).features.close();
    await server.kill();
    expect((await startClient(redisSource({ url: server.url }), { cacheFile })).features.getAll()).toEqual({
      n: 1,
    });
  });

  it('lets a script end without close()', async () => {
    const { url } = await fleet(NEVER);
    const script = `import { createFeatures } from '@headgate/core'; import { redisSource } from './index.ts';
      console.log((await createFeatures({ sources: [redisSource({ url: '${url}' })], startTimeoutMs: 30000 })).getAll().n);`;
    const { exited, output } = runNode(
      ['--import', 'tsx', '--input-type=module', '-e', script],
      import.meta.dirname,
      { NO_COLOR: '1' },
    );
    expect(await exited).toEqual([0, null]);
    await expect.poll(output).toBe('1\n');
  });

  it.each([
    ['a client with a key prefix', async () => new Redis((await startRedis()).url, { keyPrefix: 'app:' })],
    [
      'Sentinel',
      async () => {
        const { port } = await startRedis();
        const sentinel = await startRedis(
          [],
          [tempFile('sentinel.conf', `sentinel monitor main 127.0.0.1 ${port} 1\n`), '--sentinel'],
        );
        return new Redis({ sentinels: [{ host: '127.0.0.1', port: sentinel.port }], name: 'main' });
      },
    ],
    [
      'Cluster',
      async () => {
        const { url, port } = await startRedis([
          '--cluster-enabled',
          'yes',
          '--cluster-announce-ip',
          '127.0.0.1',
          '--cluster-port',
          String(await freePort()),
        ]);
        const admin = closing(new Redis(url));
        await admin.call('CLUSTER', 'ADDSLOTSRANGE', 0, 16383);
        await expect.poll(() => admin.call('CLUSTER', 'INFO')).toContain('cluster_state:ok');
        return new Cluster([{ host: '127.0.0.1', port }]);
      },
    ],
  ])('works through %s, and leaves it open', async (_name, connect) => {
    const { client, store, seen, features } = await fleet(NEVER, async () => ({
      client: closing(await connect()),
    }));
    await store.set('n', 2, BY);
    await expect.poll(seen).toEqual(['fresh', 2]);
    await Promise.all([features.close(), store.close()]);
    expect(await client.ping()).toBe('PONG');
  });
});

it.each([
  {},
  { url: 'http://127.0.0.1' },
  { url: 'redis://127.0.0.1', prefx: 'a' },
  { client: {} },
  { url: 'redis://127.0.0.1?prefx=a' },
])('refuses the options %j', (options) => {
  expect(() => redisSource(options)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});
