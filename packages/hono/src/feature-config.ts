import type { FeatureConfig } from '@headgate/core';
import {
  engineOf,
  FEATURE_CONFIG_OPTIONS,
  type FeatureConfigSettings,
  is,
  type OptionTable,
  readOptions,
} from '@headgate/core/internal';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { PendingResponse } from './pending-response.ts';
import { type AddressReader, type Mount, RequestScope } from './request-scope.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** Flag checks for this request's caller. Set by `featureConfig`. */
    featureConfig: FeatureConfig;
  }
}

export interface FeatureConfigOptions extends FeatureConfigSettings<Context> {
  /** The caller's address, as Hono has no setting for proxies. Default: the peer's, under `@hono/node-server`. */
  readonly address?: AddressReader | undefined;
}

/** For a request that has something to do on its way out: tell an observer, or put back an outer `featureConfig`. */
async function enclose(mount: Mount, c: Context, next: Next): Promise<void> {
  const outer: FeatureConfig | undefined = c.get('featureConfig');
  const response = new PendingResponse(c);
  let status = 500;
  c.set('featureConfig', new RequestScope(mount, c, response));
  try {
    await next();
    if (c.finalized) status = c.res.status;
  } finally {
    if (outer) c.set('featureConfig', outer);
    response.close(status);
  }
}

const OPTIONS: OptionTable<FeatureConfigOptions> = {
  ...FEATURE_CONFIG_OPTIONS,
  address: is.function,
};

/**
 * Gives each request `c.var.featureConfig`. Mount it before any gate.
 *
 * @example
 * app.use(featureConfig({ features, context: (c) => ({ userId: c.get('user')?.id }) }));
 */
export function featureConfig(options: FeatureConfigOptions): MiddlewareHandler {
  const { features, context, address, noStore } = readOptions('featureConfig', options, OPTIONS);
  const engine = engineOf(features);
  const mount: Mount = { engine, context, address, noStore };

  return function featureConfig(c, next) {
    if (engine.observer || c.get('featureConfig')) return enclose(mount, c, next);
    c.set('featureConfig', new RequestScope(mount, c));
    return next();
  };
}
