import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from './frameworks/harness.ts';

export interface Received {
  readonly method: string;
  readonly url: URL;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

/** Answers on `response`, or returns a value to be sent as JSON. Doing neither leaves the request hanging. */
export type Responder = (request: Received, response: ServerResponse) => unknown;

export interface StandIn {
  readonly url: string;
  readonly requests: Received[];
  /** Replace it to change how the service behaves. */
  respond: Responder;
  /** The event streams that are open. */
  readonly streams: Set<ServerResponse>;
  /** Answers with an event stream. */
  openStream(response: ServerResponse): void;
  /** Sends an event, as JSON, on every open stream. */
  send(data: unknown, event?: string): void;
}

/** Retries that do not keep a test waiting. */
export const QUICK_RETRIES = { retryMinMs: 5, retryMaxMs: 20 } as const;

/** A service on loopback that lasts until the test ends, and records what it is asked. */
export async function standIn(respond: Responder): Promise<StandIn> {
  const server = createServer(async (incoming, response) => {
    const { method = 'GET', headers } = incoming;
    const body = await text(incoming).catch(() => '');
    const request = { method, url: new URL(`${service.url}${incoming.url}`), headers, body };
    service.requests.push(request);
    const result = await service.respond(request, response);
    if (result === undefined || result === response || response.headersSent) return;
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  });
  const service: StandIn = {
    url: await listen(server),
    requests: [],
    respond,
    streams: new Set(),
    openStream(response) {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': connected\n\n');
      service.streams.add(response.once('close', () => service.streams.delete(response)));
    },
    send(data, event) {
      for (const stream of service.streams)
        stream.write(`${event ? `event: ${event}\n` : ''}data: ${JSON.stringify(data)}\n\n`);
    },
  };
  return service;
}
