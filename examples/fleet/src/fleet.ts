// Fills Redis if it is empty, and starts three servers on it.
import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { fileStore } from '@headgate/control';
import type { HeadgateError } from '@headgate/core';
import { redisStore } from '@headgate/redis';

const url = process.env.REDIS_URL;
if (!url) {
  console.error('Start redis-server, and set REDIS_URL, such as to redis://127.0.0.1:6379');
  process.exit(2);
}
const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const store = redisStore({ url });
await store.read().catch(async (error: HeadgateError) => {
  if (error.code !== 'empty_store') throw error;
  await store.push((await fileStore(beside('../flags.yaml')).read()).data, { actor: 'fleet example' });
});
await store.close();

const token = randomBytes(24).toString('base64url');
const servers = [1, 2, 3].map(() =>
  fork(beside('server.ts'), { env: { ...process.env, HEADGATE_TOKEN: token } }),
);
const urls = await Promise.all(
  servers.map(async (server) => `http://127.0.0.1:${(await once(server, 'message'))[0]}`),
);

console.log(`Three servers follow one Redis:

${urls.map((each) => `  curl -i ${each}/checkout`).join('\n')}

Switch checkout off everywhere, in the panel or from another terminal:

  ${urls[0]}/admin/#token=${token}
  npx -y pnpm@10.34.9 headgate off checkout --flags "$REDIS_URL" --reason "trying it"
`);
