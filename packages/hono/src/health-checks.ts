import { asProbes, createProbes, type HealthChecksOptions } from '@headgate/core/internal';
import type { Context, MiddlewareHandler } from 'hono';
import { isOnDrainingServer } from './connection.ts';
import { clientsOf } from './look-ahead.ts';
import { pathWithin, patternOf } from './mount-path.ts';
import { responseOf } from './response-of.ts';

/**
 * Serves `/livez` and `/readyz`. Maintenance never blocks them. Mount it before authentication.
 *
 * @example
 * app.use(healthChecks({ checks: { database: () => pool.query('select 1') } }));
 */
export function healthChecks(options: HealthChecksOptions = {}): MiddlewareHandler {
  const probes = createProbes<Context>(options, {
    featureConfig: (c) => c.get('featureConfig'),
    isDraining: isOnDrainingServer,
    clients: clientsOf,
  });

  function endsLikeProbe(path: string): boolean {
    for (const probe of probes.all) if (path.endsWith(probe.path) || probe.path === '/') return true;
    return false;
  }

  const healthChecks: MiddlewareHandler = (c, next) => {
    const { path } = c.req;
    const probe = endsLikeProbe(path) && probes.match(c.req.method, pathWithin(patternOf(c), path));
    return probe ? probe.answer(c).then(responseOf.bind(undefined, c)) : next();
  };
  return asProbes(healthChecks, probes);
}
