import { redisStore } from '@headgate/redis';
import { BY, hasRedis, startRedis } from '@headgate/testkit/stores';
import { expect, onTestFinished, test } from 'vitest';

test.skipIf(!hasRedis)(
  'a kill switch gives up on a silent Redis sooner than other writes, and says that the flag is on',
  async () => {
    const server = await startRedis();
    const store = redisStore({ url: server.url });
    onTestFinished(store.close);
    await store.push({ flags: { beta: true } }, BY);
    server.signal('SIGSTOP');
    await expect(store.off('beta', BY)).rejects.toThrow(/^"beta" is still on\. .*no answer within 1500 ms/);
    server.signal('SIGCONT');
  },
);
