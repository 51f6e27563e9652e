import { createServer } from 'node:http';
import { join } from 'node:path';
import * as forExpress from '@headgate/express';
import * as forFastify from '@headgate/fastify';
import { memoryClient } from '@headgate/testkit/clients';
import { tempFolder } from '@headgate/testkit/folders';
import { listenFastify } from '@headgate/testkit/frameworks/fastify';
import { listen } from '@headgate/testkit/frameworks/harness';
import { expectSameAnswers } from '@headgate/testkit/gate-probes';
import express from 'express';
import Fastify from 'fastify';
import request from 'supertest';
import { describe, it } from 'vitest';
import { samplesOf } from './pages.ts';

const samples = samplesOf('docs/recipes.md').map(({ code }) => code);
const answering = (text) => (_request, response) => void response.send(text);

/** Serves the sample that has `word`, as `edit` leaves it. */
async function serve(word, { isFastify = false, edit = (code) => code } = {}) {
  const { features, source } = await memoryClient({ labs: false, 'checkout-v2': false, exports: false });
  const code = samples.find((each) => each.includes(word) && each.startsWith('// Fastify') === isFastify);
  const app = isFastify ? Fastify() : express();
  if (isFastify) await app.register(forFastify.featureConfig, { features });
  else if (!code.includes('featureConfig(')) app.use(forExpress.featureConfig({ features }));
  const names = {
    ...(isFastify ? forFastify : forExpress),
    app,
    express,
    features,
    createError: (status) => Object.assign(new Error('Not Found'), { status }),
    handler: answering('done'),
    checkoutV1: answering('old'),
    checkoutV2: answering('new'),
    usersRouter: express.Router(),
    labsRouter: express.Router().get('/', answering('labs')),
  };
  new Function(...Object.keys(names), edit(code))(...Object.values(names));
  return { url: await (isFastify ? listenFastify(app) : listen(createServer(app))), source };
}

it.each([
  ['createError', 404],
  ['index.html', 200],
])('hides the gated router of the layout with %s', async (word, status) => {
  const root = JSON.stringify(join(tempFolder({ 'public/index.html': 'the page' }), 'public'));
  const placed = (code) => code.replaceAll("'public'", root).replace("'/labs'", "'/beta'");
  const gated = await serve(word, { edit: placed });
  const without = await serve(word, { edit: (code) => placed(code).replace(/.*requireFeature.*/, '') });

  await expectSameAnswers(gated.url, without.url);
  await request(gated.url).get('/beta').expect(status);
  gated.source.set('labs', true);
  await request(gated.url).get('/beta').expect(200, 'labs');
});

describe.each([false, true])('on Fastify: %s', (isFastify) => {
  it('chooses between the old and the new handler', async () => {
    const { url, source } = await serve('checkout-v2', { isFastify });
    await request(url).get('/checkout').expect(200, 'old');
    source.set('checkout-v2', true);
    await request(url).get('/checkout').expect(200, 'new');
  });

  it('answers 503 for a released feature that is switched off', async () => {
    const { url, source } = await serve('onDenied', { isFastify });
    await request(url)
      .get('/exports')
      .expect(503)
      .expect('retry-after', '60')
      .expect('cache-control', 'no-store');
    source.set('exports', true);
    await request(url).get('/exports').expect(200, 'done');
  });
});

it('keeps both answers of a targeted gate out of shared caches', async () => {
  const { url, source } = await serve('privately');
  await request(url).get('/labs').expect(404).expect('cache-control', 'no-store');
  source.set('labs', true);
  await request(url).get('/labs').expect(200).expect('cache-control', 'private, no-store');
});
