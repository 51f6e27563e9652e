import {
  checkEndpoint,
  type Endpoint,
  type EndpointRequest,
  exemptFromMaintenance,
} from '@headgate/core/internal';
import { type Context, Hono, type MiddlewareHandler } from 'hono';
import { addressOf, forConnection } from './connection.ts';
import { pathWithin, patternOf } from './mount-path.ts';
import { responseOf } from './response-of.ts';

async function* bodyOf({ req }: Context): AsyncIterable<Uint8Array> {
  // Hono keeps a body that earlier middleware has read.
  if (req.raw.bodyUsed) yield new Uint8Array(await req.arrayBuffer());
  // A body that is refused halfway must leave the connection able to carry the refusal.
  else if (req.raw.body) yield* req.raw.body.values({ preventCancel: true });
}

function requestOf(c: Context): EndpointRequest<Context> {
  const { host, pathname, search } = new URL(c.req.url);
  return {
    method: c.req.method,
    url: pathname + search,
    path: pathWithin(patternOf(c), pathname),
    address: addressOf(c),
    featureConfig: c.get('featureConfig'),
    native: c,
    // A web-standard request may have its host only in its URL.
    header: (name) => c.req.header(name) ?? (name === 'host' ? host : undefined),
    body: () => bodyOf(c),
  };
}

/**
 * One of Headgate's endpoints, such as the control panel, as a sub-app for `app.route`.
 *
 * @example
 * app.route('/admin/flags', mount(controlPanel({ store, token })));
 */
export function mount(endpoint: Endpoint<Context>): Hono {
  checkEndpoint(endpoint);
  const mounted: MiddlewareHandler = async (c, next) => {
    const answer = await endpoint.answer(requestOf(c));
    if (answer) c.res = responseOf(c, forConnection(c, answer));
    else await next();
  };
  return new Hono().use(endpoint.servesDuringMaintenance ? exemptFromMaintenance(mounted) : mounted);
}
