import type { Socket } from 'node:net';
import type { Agent } from 'undici';

/** A pool whose sockets never keep the process alive, and end when `signal` fires. */
export async function createAgent(signal: AbortSignal, timeoutMs: number): Promise<Agent> {
  const { Agent, buildConnector } = await import('undici');
  const connector = buildConnector({ timeout: timeoutMs });
  const sockets = new Set<Socket>();
  const agent = new Agent({
    connect(options, callback) {
      // The connector does return its socket, and undici would `ref` it again for every request.
      const socket = (connector(options, callback) as unknown as Socket).unref();
      socket.ref = () => socket;
      sockets.add(socket.once('close', () => sockets.delete(socket)));
    },
  });
  const destroy = (): void => {
    agent.destroy().catch(() => {});
    for (const socket of sockets) socket.destroy();
  };
  if (signal.aborted) destroy();
  else signal.addEventListener('abort', destroy);
  return agent;
}
