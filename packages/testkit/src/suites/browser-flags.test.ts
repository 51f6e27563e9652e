import { createServer } from 'node:http';
import { createFlagsEndpoint } from '@headgate/core/http';
import * as forExpress from '@headgate/express';
import * as forFastify from '@headgate/fastify';
import express from 'express';
import Fastify from 'fastify';
import request from 'supertest';
import { describe, expect, it } from 'vitest';
import { memoryClient } from '../clients.ts';
import { listenFastify } from '../frameworks/fastify.ts';
import { listen } from '../frameworks/harness.ts';
import { frameworks } from '../frameworks/index.ts';
import { onlyFor } from '../gate-probes.ts';

const FLAGS = {
  beta: { ...onlyFor('ann'), public: true },
  'a/b': { public: true, variants: { a: 'A' }, defaultVariant: 'a', payload: 'private' },
  preview: { public: true, rules: [{ testing: true }] },
  listed: 3,
  hidden: true,
};

describe.each(frameworks)('flags for the browser on $name', ({ serve }) => {
  async function start() {
    const { features } = await memoryClient(FLAGS);
    const url = await serve([
      {
        use: 'headers',
        headers: { 'cache-control': 'public, max-age=60', 'cdn-cache-control': 'max-age=60' },
      },
      { use: 'featureConfig', features, context: ({ headers }) => ({ userId: headers['x-user'] }) },
      { use: 'mount', prefix: '/flags', endpoint: createFlagsEndpoint({ flags: ['listed', 'absent'] }) },
    ]);
    return (path, user = 'bo') => request(url).get(`/flags${path}`).set('x-user', user);
  }

  it("gives the caller's own values of public and listed flags, and nothing else", async () => {
    const get = await start();
    const off = { value: false, enabled: false };
    await get('').expect(200, {
      flags: {
        'a/b': { value: 'A', enabled: false, variant: 'a' },
        beta: off,
        listed: { value: 3, enabled: false },
        preview: off,
      },
    });
    await get('/?flags=beta,hidden,gone', 'ann').expect(200, {
      flags: { beta: { value: true, enabled: true } },
    });
    await get('/a%2Fb').expect(200, { key: 'a/b', value: 'A', enabled: false, variant: 'a' });
    await get('?flags=beta,preview&userId=ann&includeTesting=true').expect(200, {
      flags: { beta: off, preview: off },
    });
  });

  it('answers for a private flag as for an unknown one, and lets no cache store either', async () => {
    const get = await start();
    const [hidden, unknown, known] = await Promise.all(
      ['/hidden', '/absent', '/beta'].map((path) => get(path)),
    );
    const whole = ({ status, text, headers: { date: _, ...headers } }) => ({ status, text, headers });
    expect(whole(hidden)).toEqual({ ...whole(unknown), status: 404 });
    for (const { headers } of [hidden, known])
      expect([headers['cache-control'], headers['cdn-cache-control']]).toEqual(['no-store', undefined]);
  });
});

it('is flagsEndpoint in Express and Fastify', async () => {
  const { features } = await memoryClient(FLAGS);
  const app = express()
    .use(forExpress.featureConfig({ features }))
    .use('/flags', forExpress.flagsEndpoint({ flags: ['listed'] }));
  const fastify = Fastify()
    .register(forFastify.featureConfig, { features })
    .register(forFastify.flagsEndpoint, { prefix: '/flags', flags: ['listed'] });
  for (const url of [await listen(createServer(app)), await listenFastify(fastify)]) {
    await request(url).get('/flags/listed').expect(200, { key: 'listed', value: 3, enabled: false });
    await request(url).post('/flags/listed').expect(404);
  }
});
