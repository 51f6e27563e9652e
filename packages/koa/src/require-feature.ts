import {
  createGate,
  failureOf,
  type GateOptions,
  type GateTarget,
  hidingGate,
} from '@headgate/core/internal';
import type { Context, Middleware } from 'koa';
import { scopeOf } from './request-scope.ts';
import { guard } from './routers.ts';

/** What `requireFeature` takes. */
export interface RequireFeatureOptions extends GateOptions {
  /** Answers in place of the 404. Its `next()` gives the 404: it never opens the gate. */
  readonly onDenied?: Middleware | undefined;
}

/** A request that nothing answers gets Koa's own 404. */
async function answerNotFound(ctx: Context, noStore: boolean | undefined): Promise<void> {
  const scope = scopeOf(ctx);
  if (noStore ?? scope?.noStore) ctx.set('Cache-Control', 'no-store');
  await scope?.notFound?.(ctx, async () => {});
}

/**
 * Lets a request through while the flag is on, and otherwise answers as for an unknown URL.
 *
 * @example
 * router.get('/beta', requireFeature('beta'), handler);
 */
export function requireFeature(target: GateTarget, options: RequireFeatureOptions = {}): Middleware {
  const gate = createGate('requireFeature', target, options);
  const { onDenied, noStore } = options;

  async function deny(ctx: Context): Promise<void> {
    try {
      await (onDenied ? onDenied(ctx, () => answerNotFound(ctx, noStore)) : answerNotFound(ctx, noStore));
    } catch (error) {
      // Koa never answers a request that fails with `undefined`.
      throw failureOf(error);
    }
  }

  const requireFeature: Middleware = (ctx, next) => {
    const open = gate.isOpen(ctx.featureConfig);
    if (typeof open === 'boolean') return open ? next() : deny(ctx);
    return open.then((opened) => (opened ? next() : deny(ctx)));
  };
  if (!onDenied) hidingGate.put(requireFeature, gate);
  return guard(requireFeature);
}
