import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface RedisServer {
  readonly url: string;
  readonly port: number;
  /** SIGSTOP stalls it, and SIGCONT lets it go on. */
  signal(signal: NodeJS.Signals): void;
  kill(): Promise<void>;
  /** Starts it again on the same port, empty. */
  restart(): Promise<void>;
}

/** Below the range that the system hands out, so that nothing takes the port while the server is down. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(10_000 + Math.floor(Math.random() * 20_000), '127.0.0.1');
  if (!(await once(server, 'listening').catch(() => undefined))) return freePort();
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A `redis-server` of its own on loopback, which stores nothing. The caller must kill it. */
export async function spawnRedis(
  args: readonly string[] = [],
  config: readonly string[] = [],
): Promise<RedisServer> {
  const port = await freePort();
  let child: ChildProcess;
  let closed: Promise<unknown>;
  async function start(): Promise<void> {
    const cwd = mkdtempSync(join(tmpdir(), 'headgate-redis-'));
    child = spawn(
      'redis-server',
      [...config, '--port', String(port), '--bind', '127.0.0.1', '--save', '', ...args],
      { cwd },
    );
    closed = once(child, 'close').then(() => rmSync(cwd, { recursive: true, force: true }));
    let output = '';
    await new Promise<void>((resolve, reject) => {
      child.stdout?.on('data', (chunk) => {
        output += chunk;
        if (/Ready to accept connections|\+monitor/.test(output)) resolve();
      });
      closed.then(() => reject(new Error(`redis-server ended:\n${output}`)), reject);
    });
  }
  async function kill(): Promise<void> {
    child.kill('SIGKILL');
    await closed;
  }
  await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    signal: (signal) => void child.kill(signal),
    kill,
    restart: () => kill().then(start),
  };
}
