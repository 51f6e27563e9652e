import {
  asProbes,
  createProbes,
  type HealthChecksOptions,
  isDraining,
  sendAnswer,
} from '@headgate/core/internal';
import type { Request, RequestHandler } from 'express';
import { clientsOf } from './look-ahead.ts';

/**
 * Serves `/livez` and `/readyz`. Maintenance never blocks them. Mount it before authentication.
 *
 * @example
 * app.use(healthChecks({ checks: { database: () => pool.query('select 1') } }));
 */
export function healthChecks(options: HealthChecksOptions = {}): RequestHandler {
  const probes = createProbes<Request>(options, {
    featureConfig: (req) => req.featureConfig,
    isDraining,
    clients: clientsOf,
  });
  const healthChecks: RequestHandler = (req, res, next) => {
    const probe = probes.match(req.method, req.url);
    if (probe === undefined) next();
    else probe.answer(req).then(sendAnswer.bind(undefined, res)).catch(next);
  };
  return asProbes(healthChecks, probes);
}
