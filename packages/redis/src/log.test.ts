import { redisStore } from '@headgate/redis';
import { closing, hasRedis, startRedis } from '@headgate/testkit/stores';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';

const LARGE = 300_000;
const entries = Array.from({ length: 300 }, (_, index) => ({
  version: 1,
  id: `e${index}`,
  at: '2020-01-01T00:00:00.000Z',
  actor: 'zoë',
  action: 'revert',
  reverts: `e${index + 5}`,
  evidence: 'x'.repeat(index >= 100 && index < 120 ? LARGE : 0),
  changes: [],
}));

test.skipIf(!hasRedis)(
  'the log is read in pages of a bounded size, and by a user who may only read',
  async () => {
    const { url } = await startRedis();
    const admin = closing(new Redis(url));
    await admin.rpush('{headgate}:log', 'no entry', ...entries.map((entry) => JSON.stringify(entry)));
    await admin.acl('SETUSER', 'reader', 'on', '>secret', '~*', '+@read', '+@connection', '+info');
    const [store, reader] = [url, url.replace('//', '//reader:secret@')].map((url) => redisStore({ url }));
    onTestFinished(store.close);
    onTestFinished(reader.close);

    expect(await store.log({ limit: 101 })).toEqual(entries.slice(0, 101));
    const sent = async () => Number(/total_net_output_bytes:(\d+)/.exec(await admin.info('stats'))[1]);
    expect(await sent()).toBeLessThan(2 * LARGE);

    for (const each of [store, reader]) {
      expect(await each.log({ limit: 1000 })).toEqual(entries);
      expect(await each.log({ before: 'e150', limit: 2 })).toEqual(entries.slice(151, 153));
    }

    const earlier = await sent();
    await store.log({ before: 'e150' });
    expect((await sent()) - earlier).toBeLessThan(LARGE);
    await admin.ltrim('{headgate}:log', 0, -11);
    expect(await store.log({ before: 'e150', limit: 2 })).toEqual(entries.slice(151, 153));
  },
);

test.skipIf(!hasRedis)('the middle of a long log is read with no gap and no repeat', async () => {
  const { url } = await startRedis();
  const ids = Array.from({ length: 20_000 }, (_, index) => `e${index}`);
  const lines = ids.map((id) => JSON.stringify({ ...entries[0], id }));
  await closing(new Redis(url)).rpush('{headgate}:log', lines);
  const store = redisStore({ url });
  onTestFinished(store.close);
  expect((await store.log({ limit: ids.length + 1 })).map(({ id }) => id)).toEqual(ids);
});
