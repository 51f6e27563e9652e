import {
  type Engine,
  type FeatureConfigSettings,
  RequestFeatures,
  type WatchedResponse,
} from '@headgate/core/internal';
import type { Context } from 'hono';

export type AddressReader = (c: Context) => string | undefined;

/** One call of `featureConfig`. */
export interface Mount {
  readonly context: FeatureConfigSettings<Context>['context'];
  readonly address: AddressReader | undefined;
  readonly noStore: boolean | undefined;
}

/** `c.var.featureConfig`, with the options that later middleware needs. */
export class RequestScope extends RequestFeatures<Context> {
  readonly address: AddressReader | undefined;
  readonly noStore: boolean | undefined;

  constructor(engine: Engine, mount: Mount, c: Context, response?: WatchedResponse) {
    super(engine, mount.context, c, response);
    const outer = scopeOf(c);
    this.address = mount.address ?? outer?.address;
    this.noStore = mount.noStore ?? outer?.noStore;
  }
}

/** Partial, because the app may have set the variable itself, as a test may. */
export function scopeOf(c: Context): Partial<RequestScope> | undefined {
  return c.get('featureConfig');
}
