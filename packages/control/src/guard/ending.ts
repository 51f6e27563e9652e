import { errorMonitor } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { Http2ServerResponse } from 'node:http2';
import type { Server, Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { HANDLER_FAILED, isServerDraining, type WatchedResponse } from '@headgate/core/internal';

type NodeResponse = ServerResponse | Http2ServerResponse;

/** What a response goes out on. */
interface Channel {
  isOpen(): boolean;
  /** For when the response has closed: stops watching, and says whether this side destroyed it before its end. */
  finish(): boolean;
}

/** With these Node itself drops a client that breaks the protocol or stalls. */
const CLIENT_ERROR = /^(HPE_|ERR_SSL_|ERR_HTTP_REQUEST_TIMEOUT)/;
const PEER_GONE = /^(EPIPE|ECONNRESET)$/;

function hasLostClient(socket: Socket, response: ServerResponse): boolean {
  const error: NodeJS.ErrnoException | null = socket.errored;
  if (!error) return socket.readableEnded;
  // `response.destroy(error)` hands its error to the socket, and that may be the reset of an upstream connection.
  if (error === response.errored) return error.syscall === 'write' && PEER_GONE.test(String(error.code));
  return error.syscall !== undefined || CLIENT_ERROR.test(String(error.code));
}

function http1Channel(response: ServerResponse): Channel {
  const { socket } = response.req;
  let hasTimedOut = false;
  const onTimeout = (): void => {
    hasTimedOut = true;
  };
  socket.on('timeout', onTimeout);
  return {
    isOpen: () => !socket.destroyed && !socket.readableEnded,
    finish() {
      socket.off('timeout', onTimeout);
      return !response.writableEnded && !hasTimedOut && !hasLostClient(socket, response);
    },
  };
}

function http2Channel({ stream }: Http2ServerResponse): Channel {
  const { session } = stream;
  let wasDestroyedHere = false;
  // A stream that the client resets is aborted first, and destroyed afterwards.
  stream.once('aborted', () => {
    wasDestroyedHere = stream.destroyed && session?.destroyed === false;
  });
  return { isOpen: () => !stream.closed && !stream.destroyed, finish: () => wasDestroyedHere };
}

const isHttp2 = (response: NodeResponse): response is Http2ServerResponse =>
  response.req.httpVersionMajor === 2 && 'stream' in response;

/** An upgraded connection never ends its response, and a stand-in for a response has no connection. */
function isOnConnection(response: WatchedResponse): response is NodeResponse {
  const { req } = response as { req?: { upgrade?: boolean; socket?: Partial<Socket> } };
  return req?.upgrade !== true && typeof req?.socket?.off === 'function';
}

/**
 * A plain `pipe` leaves the response open when its source fails, until the client gives up.
 * Returns the function that stops watching.
 */
function onSourceFailure(response: NodeResponse, listener: () => void): () => void {
  const sources: Readable[] = [];
  // A response from upstream emits no error unless someone listens for one.
  function onClose(this: Readable): void {
    if (this.errored) listener();
  }
  response.on('pipe', (source: Readable) => {
    sources.push(source);
    source.on(errorMonitor, listener);
    source.on('close', onClose);
  });
  return () => {
    for (const source of sources)
      source.removeListener(errorMonitor, listener).removeListener('close', onClose);
  };
}

/**
 * Calls `onBreak` if the app breaks the response off. A client that leaves does not, nor does a server that stops.
 * Returns what to call when the response closes: with `pipeline`, it is already near Node's limit of listeners.
 */
function watchForBreak(response: NodeResponse, onBreak: () => void): () => void {
  const channel = isHttp2(response) ? http2Channel(response) : http1Channel(response);
  const { server } = response.req.socket as Socket & { server?: Server };
  const isStopping = (): boolean => isServerDraining(server) || server?.listening === false;
  const onFailure = (): void => {
    // Until the headers are sent, the app can still answer with a status of its choice.
    const isHalfSent = response.headersSent && !response.writableEnded;
    if (isHalfSent && channel.isOpen() && !isStopping()) onBreak();
  };
  const forgetSources = onSourceFailure(response, onFailure);
  response.once(HANDLER_FAILED, onFailure);
  return () => {
    forgetSources();
    if (channel.finish() && !isStopping()) onBreak();
  };
}

/** Tells once whether a response failed: it was a 5xx, or the app broke it off. Tells nothing if the client left unanswered. */
export function onEnding(response: WatchedResponse, listener: (hasFailed: boolean) => void): void {
  let hasEnded = false;
  function end(hasFailed: boolean): void {
    if (hasEnded) return;
    hasEnded = true;
    listener(hasFailed);
  }
  const onClose = isOnConnection(response) ? watchForBreak(response, () => end(true)) : undefined;
  response.once('close', () => {
    onClose?.();
    if (response.headersSent) end(response.statusCode >= 500);
  });
}
