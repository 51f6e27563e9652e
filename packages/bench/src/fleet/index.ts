import { setTimeout as sleep } from 'node:timers/promises';
import { createFeatures } from '@headgate/core';
import { redisSource, redisStore } from '@headgate/redis';
import { findProgram } from '@headgate/tooling/processes/programs';
import { spawnRedis } from '@headgate/tooling/processes/redis-server';
import { manyFlags } from '../many-flags.ts';
import { median, percentile, printTable } from '../report.ts';

const CLIENTS = 50;
const FLAGS = 1000;
const FLIPS = 200;
const WARM_UP = 10;
const TARGET_MS = 100;
const BY = { actor: 'bench' };

/** All the clients share this process, so each waits for the others' work: a real fleet is faster. */
export async function run(): Promise<void> {
  if (!findProgram('redis-server')) return;
  const redis = await spawnRedis();
  try {
    const { url } = redis;
    const store = redisStore({ url });
    await store.push({ flags: { ...manyFlags(FLAGS - 1), flip: true } }, BY);
    const clients = [];
    for (let made = 0; made < CLIENTS; made++)
      clients.push(await createFeatures({ sources: [redisSource({ url })] }));

    const toLast: number[] = [];
    for (let flip = 0; flip < WARM_UP + FLIPS; flip++) {
      const arrivals = clients.map(
        (features) =>
          new Promise<void>((resolve) => {
            const stop: () => void = features.subscribe('flip', () => resolve(stop()));
          }),
      );
      const start = performance.now();
      // The timer keeps the process alive, which the clients' sockets do not.
      const alive = setInterval(() => {}, 1000);
      await Promise.all([flip % 2 ? store.on('flip', BY) : store.off('flip', BY), ...arrivals]);
      clearInterval(alive);
      if (flip >= WARM_UP) toLast.push(performance.now() - start);
      await sleep(10);
    }
    const p99 = percentile(toLast, 0.99);
    printTable(
      [`A flip among ${FLAGS} flags`, 'Median', 'p99', 'Target'],
      [
        [
          `from the call until all ${CLIENTS} clients serve it`,
          `${median(toLast).toFixed(0)} ms`,
          `${p99.toFixed(0)} ms`,
          `${TARGET_MS} ms${p99 < TARGET_MS ? '' : ', missed'}`,
        ],
      ],
    );
    await Promise.all([store.close(), ...clients.map((features) => features.close())]);
  } finally {
    await redis.kill();
  }
}
