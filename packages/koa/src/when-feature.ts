import { checkBranches, createGate, type GateTarget } from '@headgate/core/internal';
import type { DefaultContext, DefaultState, Middleware, Next } from 'koa';
import { coverEverySpelling, guard } from './routers.ts';

/**
 * Runs `on` while the flag is on. Otherwise it runs `off`, or falls through to whatever comes next.
 *
 * @example
 * app.use(whenFeature('limiter-v2', limiterV2, limiterV1));
 */
export function whenFeature<State = DefaultState, Custom = DefaultContext>(
  target: GateTarget,
  on: Middleware<State, Custom>,
  off?: Middleware<State, Custom>,
): Middleware<State, Custom> {
  const gate = createGate('whenFeature', target);
  checkBranches(on, off);
  let isCovered = false;

  function enter(open: boolean, ctx: Parameters<typeof on>[0], next: Next): unknown {
    const branch = open ? on : off;
    return branch ? branch(ctx, next) : next();
  }

  const whenFeature: typeof on = (ctx, next) => {
    // Not before the first request, since a router may be given its middleware after it is mounted.
    if (!isCovered) coverEverySpelling([on, off]);
    isCovered = true;
    const open = gate.isOpen(ctx.featureConfig);
    return typeof open === 'boolean'
      ? enter(open, ctx, next)
      : open.then((opened) => enter(opened, ctx, next));
  };
  guard(whenFeature as Middleware);
  return whenFeature;
}
