// Ramps up a checkout that fails one time in five, sends it traffic, and lets the guard roll it back.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileStore, guardRollout } from '@headgate/control';
import { createFeatures } from '@headgate/core';
import { featureConfig } from '@headgate/express';
import express from 'express';

const folder = mkdtempSync(join(tmpdir(), 'canary-'));
const store = fileStore(join(folder, 'flags.yaml'));
const ramp = { from: 10, to: 100, start: new Date(), end: new Date(Date.now() + 3_600_000) };
await store.push(
  { flags: { 'new-checkout': { percentage: ramp } } },
  { actor: 'release', reason: 'ramp up over an hour' },
);

const features = await createFeatures({ sources: [store.source] });
guardRollout(features, 'new-checkout', { store });

let newCheckouts = 0;
const app = express();
app.use(featureConfig({ features, context: (req) => ({ userId: req.get('x-user') }) }));
app.get('/checkout', (req, res) => {
  const isBroken = req.featureConfig.isEnabled('new-checkout') && ++newCheckouts % 5 === 0;
  res.sendStatus(isBroken ? 500 : 200);
});
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/checkout`;
for (let batch = 0; batch < 6; batch++) {
  const before = newCheckouts;
  let failed = 0;
  for (let user = batch * 200; user < (batch + 1) * 200; user++) {
    const response = await fetch(url, { headers: { 'x-user': `user-${user}` } });
    if ((await response.text()) !== 'OK') failed++;
  }
  console.log(`200 requests: ${newCheckouts - before} got the new checkout, ${failed} failed`);
}

// The guard's write may still be under way.
while ((await store.log()).length < 2) await features.refresh();
console.log('\nThe change log:');
for (const { action, actor, reason } of await store.log()) console.log(`  ${action} by ${actor}: ${reason}`);
server.close().closeAllConnections();
await features.close();
rmSync(folder, { recursive: true, maxRetries: 5 });
