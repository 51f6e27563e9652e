import type { IncomingMessage, ServerResponse } from 'node:http';
import type { IncomingHttpHeaders, ServerHttp2Session, ServerHttp2Stream } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { hasMethod } from '../../base/options.ts';
import { bunServerWithin } from './bun-server.ts';
import { markDraining } from './draining-mark.ts';
import {
  type Exchange,
  endEventSource,
  http1Exchange,
  http2Exchange,
  isOpenEventSource,
} from './exchange.ts';
import type { CutOff } from './report.ts';
import type { WatchedServer } from './watched-server.ts';

/** An HTTP, HTTPS or HTTP/2 server. */
export type NodeServer = Server & { closeIdleConnections?(): void; closeAllConnections?(): void };

/** By its shape, since on Bun an HTTP server is no `net.Server`. */
export function isNodeServer(server: unknown): server is NodeServer {
  return ['listen', 'address', 'close', 'on'].every((name) => hasMethod(name)(server));
}

/** Node keeps these on each HTTP/1 socket. Reading them at shutdown saves tracking every request. */
interface HttpSocket extends Socket {
  _httpMessage?: ServerResponse | null;
  /** Null once the connection is upgraded. */
  parser?: { incoming: IncomingMessage | null } | null;
}

/** A client that has sent nothing for this long only opened its connection in advance, as browsers do. */
const SILENT_AFTER_MS = 1000;

/** The connections of one server. Until shutdown, no code here runs for an HTTP/1 request. */
export class Connections implements WatchedServer {
  readonly #server: NodeServer;
  readonly #closeIdle: (() => void) | undefined;
  /** When each socket opened. A TLS connection has two: the encrypted one and the one beneath. */
  readonly #sockets = new Map<HttpSocket, number>();
  readonly #sessions = new Set<ServerHttp2Session>();
  readonly #streams = new Map<ServerHttp2Stream, IncomingHttpHeaders>();
  #closed = false;

  constructor(server: NodeServer) {
    this.#server = server;
    this.#closeIdle = server.closeIdleConnections;
    const sockets = this.#sockets;
    function forget(this: Socket): void {
      sockets.delete(this);
    }
    const remember = (socket: Socket): void => {
      sockets.set(socket.on('close', forget), performance.now());
    };
    server.on('connection', remember).on('secureConnection', remember);
    server.on('session', (session: ServerHttp2Session) => {
      this.#sessions.add(session.on('close', () => this.#sessions.delete(session)));
      session.on('stream', (stream, headers) => {
        this.#streams.set(stream, headers);
        stream.on('close', () => this.#streams.delete(stream));
      });
    });
  }

  get listening(): boolean {
    return this.#server.listening;
  }

  get closed(): boolean {
    return this.#closed;
  }

  get serving(): boolean {
    return this.#sessions.size > 0 || [...this.#sockets.keys()].some((socket) => socket.parser);
  }

  beginShutdown(): void {
    markDraining(this.#server);
    this.#endKeepAlive();
    // A first `request` listener would switch an HTTP/2 server to its compatibility API.
    if (this.#server.listenerCount('request') === 0) return;
    this.#server.prependListener('request', (request: IncomingMessage, response: ServerResponse) => {
      if (request.httpVersionMajor === 1) response.shouldKeepAlive = false;
    });
  }

  closeListener(): void {
    // `close()` would drop at once what Node takes for idle, even a response that is still being read.
    if (this.#closeIdle) this.#server.closeIdleConnections = () => {};
    const inner = bunServerWithin(this.#server);
    if (inner) Object.defineProperty(inner, 'closeIdleConnections', { value: () => 0 });
    this.#server.close(() => {
      if (this.#closeIdle) this.#server.closeIdleConnections = this.#closeIdle;
      this.#closed = true;
    });
  }

  windDown(): void {
    this.#endKeepAlive();
    for (const session of this.#sessions) session.close();
    for (const exchange of this.#exchanges()) if (isOpenEventSource(exchange)) endEventSource(exchange);
  }

  closeIdle(): void {
    const now = performance.now();
    let flushing = false;
    for (const [socket, openedAt] of this.#sockets) {
      if (socket.bytesRead === 0 && now - openedAt > SILENT_AFTER_MS) socket.destroy();
      if (runningResponse(socket)?.writableEnded) flushing = true;
    }
    // Only Node can tell an idle connection from one whose request has half arrived, but it also takes
    // a slow reader for idle. The idle ones can wait for that reader: they are still served meanwhile.
    if (!flushing) this.#closeIdle?.call(this.#server);
  }

  cut(): CutOff {
    const requests = this.#exchanges().map(({ method, url }) => ({ method, path: url.replace(/\?.*/s, '') }));
    const busy = new Set([...this.#sockets.keys()].filter(runningResponse));
    this.#closeIdle?.call(this.#server);
    const secure = 'setSecureContext' in this.#server;
    const open = [...this.#sockets.keys()].filter((socket) => !socket.destroyed || busy.has(socket));
    const connections = open.filter(
      (socket) => socket.bytesRead > 0 && (!secure || 'encrypted' in socket),
    ).length;
    for (const socket of open) socket.destroy();
    this.#server.closeAllConnections?.();
    return { requests, connections };
  }

  #endKeepAlive(): void {
    for (const socket of this.#sockets.keys()) {
      const response = runningResponse(socket);
      // With pipelining, later requests may be waiting behind this one.
      if (response && socket.parser?.incoming === response.req) response.shouldKeepAlive = false;
    }
  }

  #exchanges(): Exchange[] {
    const responses = [...this.#sockets.keys()].flatMap((socket) => runningResponse(socket) ?? []);
    const streams = [...this.#streams].map(([stream, headers]) => http2Exchange(stream, headers));
    return [...responses.map(http1Exchange), ...streams];
  }
}

function runningResponse(socket: HttpSocket): ServerResponse | undefined {
  return (socket.parser && socket._httpMessage) ?? undefined;
}
