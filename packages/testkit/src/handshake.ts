import { type IncomingHttpHeaders, request } from 'node:http';
import type { Duplex } from 'node:stream';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Handshake {
  readonly status: number | undefined;
  readonly headers: IncomingHttpHeaders;
  /** Of a refusal. */
  readonly body?: string;
  /** Of an upgrade. */
  readonly socket?: Duplex;
  readonly closed?: Promise<unknown>;
}

const WEBSOCKET = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
};

/** Asks for a WebSocket, and sends the path exactly as it is written. The socket lasts until the test ends. */
export function handshake(url: string, extraHeaders: Record<string, string> = {}): Promise<Handshake> {
  const { origin } = new URL(url);
  const options = {
    path: url.slice(origin.length),
    headers: { ...WEBSOCKET, ...extraHeaders },
    agent: false,
  };
  const asking = request(origin, options);
  let upgraded: Duplex | undefined;
  onTestFinished(() => void upgraded?.destroy());
  return new Promise((resolve, reject) => {
    asking.on('response', async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    );
    asking.on('upgrade', ({ statusCode: status, headers }, socket) => {
      upgraded = socket;
      const closed = new Promise((ended) => socket.on('error', () => {}).on('close', ended));
      resolve({ status, headers, socket: socket.resume(), closed });
    });
    asking.on('error', reject).end();
  });
}
