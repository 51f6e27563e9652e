import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import type { Server, Socket } from 'node:net';

/** A registered symbol, so that the ESM and CommonJS builds agree when an app loads both. */
const DRAINING = Symbol.for('headgate.draining');

type MarkedServer = Server & { [DRAINING]?: true };

export function markDraining(server: MarkedServer): void {
  server[DRAINING] = true;
}

/** True from the moment that the server which took this request begins to shut down. */
export function isDraining(request: IncomingMessage | Http2ServerRequest): boolean {
  // Node sets `server` on every socket it accepts. An injected request has none.
  const socket = request.socket as (Socket & { server?: MarkedServer }) | null;
  return socket?.server?.[DRAINING] === true;
}
