import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { HeadgateError } from '../../base/errors.ts';
import type { Answer } from '../answer.ts';
import { sendAnswer } from '../endpoint/node.ts';

/** An upgrade or a plain request, as the Node server hands it over. */
export interface Arrival {
  readonly request: IncomingMessage;
  /** What stays open once it is let in. Undefined for a request that should be left to finish. */
  readonly lasting: Duplex | ServerResponse | undefined;
  hasLeft(): boolean;
  /** The server began to close while it waited. The app has then closed the sockets that it knew of, and would miss this one. */
  isTooLate(): boolean;
  refuse(answer: Answer): void;
  cut(): void;
}

const ignore = (): void => {};

function textOf({ status, headers, body }: Answer): string {
  const all = { ...headers, 'content-length': Buffer.byteLength(body), connection: 'close' };
  const lines = Object.entries(all).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${value}`,
  );
  return [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...lines, '', body].join('\r\n');
}

export function upgradeArrival(
  request: IncomingMessage,
  socket: Duplex,
  server: { readonly listening: boolean },
): Arrival {
  const wasListening = server.listening;
  // Node has taken its own listener off, so a reset would end the process.
  socket.on('error', ignore);
  return {
    request,
    lasting: socket,
    hasLeft: () => socket.destroyed,
    isTooLate: () => wasListening && !server.listening,
    refuse: (answer) => void socket.end(textOf(answer), () => socket.destroy()),
    // With an error, since http-proxy closes its connection to the upstream only then.
    cut: () => void socket.destroy(new HeadgateError('gate_closed', 'The gate of this socket has closed')),
  };
}

export function requestArrival(request: IncomingMessage, response: ServerResponse): Arrival {
  return {
    request,
    // A long poll or an event stream. To cut a write would lose its answer.
    lasting: request.method === 'GET' ? response : undefined,
    hasLeft: () => request.socket.destroyed,
    isTooLate: () => false,
    refuse: (answer) => sendAnswer(response, answer),
    cut: () => void response.destroy(),
  };
}
