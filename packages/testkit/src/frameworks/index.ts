import { expressFrameworks } from './express.ts';
import { fastifyFramework } from './fastify.ts';
import type { Framework } from './harness.ts';
import { honoFramework } from './hono.ts';
import { koaFrameworks } from './koa.ts';

/**
 * Every framework that the shared suites run against.
 *
 * @example
 * describe.each(frameworks)('$name', ({ serve }) => {
 *   it('serves a route', async () => {
 *     const url = await serve([{ use: 'featureConfig', features }, { use: 'route', path: '/shop' }]);
 *     await request(url).get('/shop').expect(200);
 *   });
 * });
 */
export const frameworks: readonly Framework[] = [
  ...expressFrameworks,
  fastifyFramework,
  ...koaFrameworks,
  honoFramework,
];
