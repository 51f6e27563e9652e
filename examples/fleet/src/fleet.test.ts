import { join } from 'node:path';
import { headgate } from '@headgate/testkit/cli';
import { runNode } from '@headgate/testkit/sandbox';
import { hasRedis, startRedis } from '@headgate/testkit/stores';
import { expect, it } from 'vitest';

it.skipIf(!hasRedis)(
  'one command closes the route on every server, and the panel of any opens it again',
  async () => {
    const redis = await startRedis();
    const folder = join(import.meta.dirname, '..');
    const { output } = runNode(['--import', 'tsx', 'src/fleet.ts'], folder, { REDIS_URL: redis.url });
    await expect.poll(output, { timeout: 50_000 }).toContain('trying it');
    const urls = output().match(/http\S+\/checkout/g);
    const statuses = () => Promise.all(urls.map(async (url) => (await fetch(url)).status));
    expect(await statuses()).toEqual([200, 200, 200]);

    await headgate(folder, `off checkout --flags ${redis.url}`);
    await expect.poll(statuses).toEqual([404, 404, 404]);
    const headers = {
      authorization: `Bearer ${/token=(\S+)/.exec(output())[1]}`,
      'content-type': 'application/json',
    };
    await fetch(new URL('/admin/api/flags/checkout/on', urls[2]), { method: 'POST', headers });
    await expect.poll(statuses).toEqual([200, 200, 200]);
  },
);
