import { memorySource } from '@headgate/core';
import { startClient } from '@headgate/testkit/clients';
import { OpenFeature, ProviderEvents } from '@openfeature/server-sdk';
import { afterEach, expect, test } from 'vitest';
import { HeadgateProvider } from './index.ts';

const FLAGS = {
  beta: { rules: [{ id: 'ada', conditions: [{ field: 'userId', operator: 'equals', value: 'ada' }] }] },
  copy: { variants: { a: 'A', b: 'B' }, defaultVariant: 'a', rules: [{ split: { b: 1 } }] },
  size: 3,
  limits: { default: { enabled: true, max: 1 } },
  killed: { enabled: false, default: true },
};

afterEach(() => OpenFeature.clearProviders());

async function start(before = () => {}) {
  const source = memorySource({ flags: FLAGS });
  const { features } = await startClient(source);
  before(source);
  await OpenFeature.setProviderAndWait(new HeadgateProvider(features));
  return { source, features, client: OpenFeature.getClient() };
}

test.each([
  [
    'Boolean',
    'beta',
    false,
    { value: true, reason: 'TARGETING_MATCH', flagMetadata: { ruleId: 'ada', source: 'memory' } },
  ],
  ['String', 'copy', '', { value: 'B', variant: 'b', reason: 'SPLIT' }],
  ['Number', 'size', 0, { value: 3, reason: 'STATIC' }],
  ['Object', 'limits', {}, { value: { enabled: true, max: 1 } }],
  ['Boolean', 'limits', false, { value: true }],
  ['Boolean', 'killed', true, { value: false, reason: 'DISABLED' }],
  ['Boolean', 'gone', true, { value: true, reason: 'ERROR', errorCode: 'FLAG_NOT_FOUND' }],
  ['String', 'size', 'x', { value: 'x', reason: 'ERROR', errorCode: 'TYPE_MISMATCH' }],
])('get%sDetails of %s', async (type, key, fallback, details) => {
  const { client } = await start();
  expect(await client[`get${type}Details`](key, fallback, { targetingKey: 'ada' })).toMatchObject(details);
});

test('rules that do not match give DEFAULT', async () => {
  expect(await (await start()).client.getBooleanDetails('beta', true, { targetingKey: 'bo' })).toMatchObject({
    value: false,
    reason: 'DEFAULT',
  });
});

test('says when it is stale, ready again and changed, and leaves the client open', async () => {
  const { client, source, features } = await start((flags) => flags.set('size', { percentge: 1 }));
  await expect.poll(() => client.providerStatus).toBe('STALE');
  const changed = [];
  client.addHandler(ProviderEvents.ConfigurationChanged, ({ flagsChanged }) => changed.push(flagsChanged));
  source.set('size', 4);
  await expect.poll(() => [client.providerStatus, changed]).toEqual(['READY', [['size']]]);
  await OpenFeature.clearProviders();
  expect(features.status().state).toBe('fresh');
});
