import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startClient } from '@headgate/testkit/clients';
import { tempFolder } from '@headgate/testkit/folders';
import * as vendors from '@headgate/vendors';
import { expect, test } from 'vitest';

const SOURCES = {
  featbit: (env, more) =>
    vendors.featBitSource({ sdkKey: env.FEATBIT_SDK_KEY, baseUrl: env.FEATBIT_URL, ...more }),
  flaggy: (env, more) =>
    vendors.flaggySource({
      apiKey: env.FLAGGY_API_KEY,
      baseUrl: env.FLAGGY_URL,
      bucketByUser: true,
      ...more,
    }),
  foff: (env, more) =>
    vendors.foffSource({ apiKey: env.FOFF_API_KEY, baseUrl: env.FOFF_URL, scope: 's', ...more }),
  replane: (env, more) =>
    vendors.replaneSource({ sdkKey: env.REPLANE_SDK_KEY, baseUrl: env.REPLANE_URL, ...more }),
  sylphx: (env, more) =>
    vendors.sylphxSource({
      apiKey: env.SYLPHX_KEY,
      baseUrl: env.SYLPHX_URL,
      org: 'o',
      project: 'p',
      environment: 'e',
      ...more,
    }),
};

test.each(Object.keys(SOURCES))('%s starts from a cache file that holds no key', async (vendor) => {
  const env = await (await import(`@headgate/testkit/vendors/${vendor}`)).setup();
  const cacheFile = join(tempFolder(), 'cache.json');
  const context = { userId: 'u1', plan: 'pro', org: 'acme' };
  const live = (await startClient(SOURCES[vendor](env), { cacheFile })).features;
  await live.close();

  // No answer fits in one byte.
  const { features } = await startClient(SOURCES[vendor](env, { maxBytes: 1 }), { cacheFile });
  expect(features.status().sources[0]).toMatchObject({ state: 'stale', serving: 'cache', flagCount: 1 });
  expect(features.getAll(context)).toEqual(live.getAll(context));
  for (const value of Object.values(env)) expect(readFileSync(cacheFile, 'utf8')).not.toContain(value);
});
