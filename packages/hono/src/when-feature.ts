import { checkBranches, createGate, type GateTarget } from '@headgate/core/internal';
import type { Context, Env, MiddlewareHandler, Next } from 'hono';

/**
 * Runs the middleware `on` while the flag is on. Otherwise it runs `off`, or falls through to whatever comes next.
 *
 * @example
 * app.use(whenFeature('limiter-v2', limiterV2, limiterV1));
 */
export function whenFeature<AppEnv extends Env, Path extends string>(
  target: GateTarget,
  on: MiddlewareHandler<AppEnv, Path>,
  off?: MiddlewareHandler<AppEnv, Path>,
): MiddlewareHandler<AppEnv, Path> {
  const gate = createGate('whenFeature', target);
  checkBranches(on, off);

  function enter(open: boolean, c: Context<AppEnv, Path>, next: Next): ReturnType<typeof on> {
    const branch = open ? on : off;
    return branch ? branch(c, next) : next();
  }

  return function whenFeature(c, next) {
    const open = gate.isOpen(c.get('featureConfig'));
    return typeof open === 'boolean' ? enter(open, c, next) : open.then((opened) => enter(opened, c, next));
  };
}
