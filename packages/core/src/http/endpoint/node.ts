import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import { closeIfUpgrade, whenConnected } from '../connection.ts';
import type { EndpointAnswer, EndpointRequest } from './endpoint.ts';

type Particulars<Native> = Pick<
  EndpointRequest<Native>,
  'url' | 'path' | 'address' | 'featureConfig' | 'native'
>;

/**
 * An endpoint's request from Node's own. `parsed` is what a body parser made of it, if one has run.
 * @internal
 */
export function nodeRequest<Native>(
  incoming: IncomingMessage,
  particulars: Particulars<Native>,
  parsed?: unknown,
): EndpointRequest<Native> {
  return {
    ...particulars,
    method: incoming.method ?? 'GET',
    header: (name) => incoming.headers[name]?.toString(),
    // A body that is refused halfway must leave the socket able to carry the refusal.
    body: () => (incoming.readableEnded ? { parsed } : incoming.iterator({ destroyOnReturn: false })),
  };
}

/**
 * Sends an answer on Node's own response. Express's `res.send` would add an ETag, and could turn a probe's 200 into a 304.
 * @internal
 */
export function sendAnswer(response: ServerResponse, { status, headers, body }: EndpointAnswer): void {
  // Time-out middleware may have answered while this was being worked out.
  if (response.headersSent) return;
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined) response.removeHeader(name);
    else response.setHeader(name, value);
  }
  response.statusCode = status;
  closeIfUpgrade(response.req, response);
  if (typeof body !== 'string') {
    pipeline(Readable.fromWeb(whenConnected(response, body) as NodeStream), response, () => {});
  } else {
    if (status !== 304) response.setHeader('content-length', Buffer.byteLength(body));
    response.end(body);
  }
}
