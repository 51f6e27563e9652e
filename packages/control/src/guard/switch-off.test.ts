import { guardRollout } from '@headgate/control';
import { fileSource, memorySource } from '@headgate/core';
import { frameworks } from '@headgate/testkit';
import { startClient } from '@headgate/testkit/clients';
import { BY, storeOf } from '@headgate/testkit/stores';
import { describe, expect, it, vi } from 'vitest';

const DOCUMENT = { flags: { f: { percentage: 100 }, other: true } };
const HERE = { ...BY, environment: 'production' };
const HELD = { reason: 'disabled', source: 'guard' };

/** Fails requests until the guard trips. */
async function tripped(store, source) {
  const { features, logs } = await startClient(source);
  const onTrip = vi.fn();
  const guard = guardRollout(features, 'f', { store, minRequests: 1, onTrip });
  const handler = ({ featureConfig }) => {
    if (featureConfig.isEnabled('f')) throw new Error('broken');
  };
  let users = 0;
  const url = await frameworks[0].serve([
    { use: 'featureConfig', features, context: () => ({ userId: `u${users++}` }) },
    { use: 'route', path: '/', handler },
  ]);
  while (onTrip.mock.calls.length === 0) await (await fetch(url)).arrayBuffer();
  return { features, logs, guard, explain: () => features.explain('f', { userId: 'ada' }) };
}

const killed = (store) => expect.poll(async () => (await store.log())[0].action).toBe('off');
const unpolled = (store) => fileSource(store.name, { pollIntervalMs: 0, settleMs: 0 });

describe('a kill that has not reached this server', () => {
  it.each([
    ['revert', async (store) => store.revert((await store.log())[0].id, BY), { value: true }],
    ['on', (store) => store.on('f', HERE), { value: true }],
    ['archive', (store) => store.archive('f', BY), { reason: 'not_found' }],
    ['push', (store) => store.push({ flags: { f: { percentage: 0 } } }, BY), { value: false }],
  ])('gives way to %s, with no other value in between', async (_, moveOn, decision) => {
    const store = await storeOf(DOCUMENT);
    const { features, explain } = await tripped(store, unpolled(store));
    await killed(store);
    const seen = [];
    features.subscribe(() => seen.push(explain()));
    await moveOn(store);
    await features.refresh();
    expect(explain().source).not.toBe('guard');
    for (const each of [...seen.filter(({ source }) => source !== 'guard'), explain()])
      expect(each).toMatchObject(decision);
  });

  it('outlasts older definitions, and ends unasked once lifted, even if the guard was closed', async () => {
    const store = await storeOf(DOCUMENT);
    const source = memorySource(DOCUMENT);
    const { features, guard, explain } = await tripped(store, source);
    await killed(store);
    guard.close();
    for (const deliver of [() => source.delete('f'), () => source.set('f', true)]) {
      deliver();
      await features.refresh();
      expect(explain()).toMatchObject(HELD);
    }
    await store.on('f', HERE);
    await expect.poll(explain).toMatchObject({ value: true });
  });

  it('holds while the store cannot be read', async () => {
    const store = await storeOf(DOCUMENT);
    const read = () => Promise.reject(new Error('down'));
    const { features, logs, explain } = await tripped({ ...store, read }, memorySource(DOCUMENT));
    await expect.poll(() => logs.at(-1)).toContain('the store cannot be read: down');
    await features.refresh();
    expect(explain()).toMatchObject(HELD);
  });

  it('holds a flag that the store lacks, until its source drops it too', async () => {
    const source = memorySource(DOCUMENT);
    const { logs, explain } = await tripped(await storeOf({ flags: { other: true } }), source);
    await expect.poll(() => logs.at(-1)).toContain('There is no flag "f"');
    expect(explain()).toMatchObject(HELD);
    source.delete('f');
    await expect.poll(explain).toMatchObject({ reason: 'not_found' });
  });
});
