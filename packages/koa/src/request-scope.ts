import { type Engine, type FeatureConfigSettings, RequestFeatures } from '@headgate/core/internal';
import type { Context, Middleware } from 'koa';

/** One call of `featureConfig`. */
export interface Mount {
  readonly context: FeatureConfigSettings<Context>['context'];
  readonly notFound: Middleware | undefined;
  readonly noStore: boolean | undefined;
}

/** `ctx.featureConfig`, with what a closed gate needs in order to answer. */
export class RequestScope extends RequestFeatures<Context> {
  readonly notFound: Middleware | undefined;
  readonly noStore: boolean | undefined;

  constructor(engine: Engine, mount: Mount, ctx: Context) {
    super(engine, mount.context, ctx, ctx.res);
    const outer = scopeOf(ctx);
    this.notFound = mount.notFound ?? outer?.notFound;
    this.noStore = mount.noStore ?? outer?.noStore;
  }
}

/** Partial, because the app may have set `ctx.featureConfig` itself, as a test may. */
export function scopeOf(ctx: Context): Partial<RequestScope> | undefined {
  return ctx.featureConfig;
}
