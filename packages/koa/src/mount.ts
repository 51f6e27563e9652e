import {
  checkEndpoint,
  type Endpoint,
  exemptFromMaintenance,
  invalidOption,
  nodeRequest,
} from '@headgate/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { setAnswer } from './set-answer.ts';
import { unwrapped } from './unwrapped.ts';

/**
 * Serves one of Headgate's endpoints, such as the control panel, at `prefix` and under it.
 *
 * @example
 * app.use(mount('/admin/flags', controlPanel({ store, token })));
 */
export function mount(prefix: string, endpoint: Endpoint<Context>): Middleware {
  if (typeof prefix !== 'string' || !/^\/[^\s?#*:]*$/.test(prefix)) {
    throw invalidOption('prefix', 'a path without parameters, such as "/flags", given as the first argument');
  }
  checkEndpoint(endpoint);
  const base = prefix.replace(/\/$/, '');
  const covers = (path: string): boolean => path.startsWith(base) && (path[base.length] ?? '/') === '/';

  async function serve(ctx: Context, next: Next): Promise<void> {
    const particulars = {
      url: ctx.originalUrl,
      path: ctx.path.slice(base.length) || '/',
      address: ctx.ip,
      featureConfig: ctx.featureConfig,
      native: ctx,
    };
    const answer = await endpoint.answer(nodeRequest(ctx.req, particulars, Reflect.get(ctx.request, 'body')));
    if (answer) setAnswer(ctx, answer);
    else await next();
  }

  const mounted: Middleware = (ctx, next) => (covers(ctx.path) ? serve(ctx, next) : next());
  return endpoint.servesDuringMaintenance
    ? exemptFromMaintenance(unwrapped(mounted), (_method, path) => covers(path))
    : mounted;
}
