import { createGate, failureOf, type GateOptions, type GateTarget } from '@headgate/core/internal';
import type { Context, MiddlewareHandler } from 'hono';
import { scopeOf } from './request-scope.ts';

/** What `requireFeature` takes. */
export interface RequireFeatureOptions extends GateOptions {
  /** Answers in place of the 404, as a handler does. If it returns nothing, the 404 follows. */
  readonly onDenied?: ((c: Context) => Response | undefined | Promise<Response | undefined>) | undefined;
}

/**
 * Lets a request through while the flag is on, and otherwise answers as for an unknown URL.
 *
 * @example
 * app.get('/beta', requireFeature('beta'), handler);
 * app.use('/labs/*', requireFeature('labs'));
 */
export function requireFeature(target: GateTarget, options: RequireFeatureOptions = {}): MiddlewareHandler {
  const gate = createGate('requireFeature', target, options);
  const { onDenied, noStore } = options;

  async function deny(c: Context): Promise<void> {
    try {
      const answer = await onDenied?.(c);
      if (answer) c.res = answer;
      if (c.finalized) return;
    } catch (error) {
      // Hono gives `onError` only errors.
      throw failureOf(error);
    }
    c.res = await c.notFound();
    if (noStore ?? scopeOf(c)?.noStore) c.header('Cache-Control', 'no-store');
  }

  return function requireFeature(c, next) {
    const open = gate.isOpen(c.get('featureConfig'));
    if (typeof open === 'boolean') return open ? next() : deny(c);
    return open.then((opened) => (opened ? next() : deny(c)));
  };
}
