import {
  asProbes,
  createProbes,
  type HealthChecksOptions,
  isDraining,
  mountedClient,
} from '@headgate/core/internal';
import type { Context, Middleware } from 'koa';
import { setAnswer } from './set-answer.ts';
import { unwrapped } from './unwrapped.ts';

/**
 * Serves `/livez` and `/readyz`. Maintenance never blocks them. Mount it on the app, before authentication.
 *
 * @example
 * app.use(healthChecks({ checks: { database: () => pool.query('select 1') } }));
 */
export function healthChecks(options: HealthChecksOptions = {}): Middleware {
  const probes = createProbes<Context>(options, {
    featureConfig: (ctx) => ctx.featureConfig,
    isDraining: (ctx) => isDraining(ctx.req),
    clients: (ctx) => ctx.app.middleware.map(mountedClient.of),
  });
  const healthChecks: Middleware = (ctx, next) => {
    const probe = probes.match(ctx.method, ctx.url);
    return probe ? probe.answer(ctx).then(setAnswer.bind(undefined, ctx)) : next();
  };
  return asProbes(unwrapped(healthChecks), probes);
}
