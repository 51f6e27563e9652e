import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** The address to give an SDK for its service. It is meant to run offline, so a request there ends the run. */
export async function loopbackUrl(): Promise<string> {
  const server = createServer(({ url }) => {
    throw new Error(`An SDK that should be offline asked for ${url}`);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
