import { QUICK_RETRIES, standIn } from '@headgate/testkit/stand-in';
import { BY, storeOf } from '@headgate/testkit/stores';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test } from 'vitest';
import { controlPanel } from './control-panel.ts';

const token = 'sixteen-characters';

test.each([
  [{}, 'needs a "token" or an "authorize"'],
  [{ token: undefined }, 'needs a "token" or an "authorize"'],
  [{ token: '' }, 'at least 16'],
  [{ token: { ada: 'short' } }, 'token.ada'],
  [{ token, readToken: token }, 'different'],
  [{ token, autorize() {} }, 'did you mean "authorize"'],
  [{ token, webhook: { url: 'http://127.0.0.1:1', secret: 'short' } }, 'webhook.secret'],
])('refuses to start with %j', async (options, cause) => {
  const store = await storeOf({ flags: {} });
  expect(() => controlPanel({ store, ...options })).toThrow(cause);
});

test('the webhook gets each later change once it answers, in order, with a standard signature', async () => {
  const secret = `whsec_${Buffer.from('twenty-four-random-bytes').toString('base64')}`;
  const received = [];
  const hook = await standIn(({ body, headers }, response) => {
    if (hook.requests.length <= 3) return response.writeHead(500).end();
    received.push(new Webhook(secret).verify(body, headers).data.action);
    return response.writeHead(204).end();
  });
  const store = await storeOf({ flags: { beta: true } });
  const [{ at }] = await store.log();
  await expect.poll(() => new Date().toISOString() > at).toBe(true);
  onTestFinished(
    controlPanel({
      store,
      token,
      webhook: { url: hook.url, secret, ...QUICK_RETRIES },
      logger: { warn() {}, error() {} },
    }).close,
  );
  await store.off('beta', { ...BY, reason: 'zoë' });
  await store.on('beta', BY);
  await expect.poll(() => received).toEqual(['off', 'on']);
});
