import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import type { Server, Socket } from 'node:net';

/** A registered symbol, so that the ESM and CommonJS builds agree when an app loads both. */
const DRAINING = Symbol.for('headgate.draining');

export function markDraining(server: object): void {
  Object.assign(server, { [DRAINING]: true });
}

export function isServerDraining(server: unknown): boolean {
  return (server as { [DRAINING]?: true } | undefined)?.[DRAINING] === true;
}

/**
 * True from the moment that the server which took this request begins to shut down.
 * @internal
 */
export function isDraining(request: IncomingMessage | Http2ServerRequest): boolean {
  // Node sets `server` on every socket it accepts. An injected request has none.
  const socket = request.socket as (Socket & { server?: Server }) | null;
  return isServerDraining(socket?.server);
}
