import {
  type GracefulShutdownOptions,
  type NodeServer,
  SHUTDOWN_OPTIONS,
  Shutdown,
  type ShutdownHandle,
} from '@headgate/core/internal';
import type { FastifyInstance, FastifyPluginAsync } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { givenClientOf } from './client.ts';
import { extraListenersOf, rootOf } from './internals.ts';
import { OwnOptions } from './own-options.ts';

declare module 'fastify' {
  interface FastifyInstance {
    gracefulShutdown: ShutdownHandle;
  }
}

const CLOSE_HOOK = 'onClose';

const own = new OwnOptions('gracefulShutdown', SHUTDOWN_OPTIONS);

const plugin: FastifyPluginAsync<GracefulShutdownOptions> = async function gracefulShutdown(app, options) {
  const root = rootOf(app);
  const closeFastify: () => Promise<undefined> = root.close.bind(root);
  let fastifyClosing = false;
  const shutdown = new Shutdown(own.read(app, options).options, {
    features: () => givenClientOf(app),
    close: {
      name: CLOSE_HOOK,
      run() {
        if (fastifyClosing) return;
        fastifyClosing = true;
        return closeFastify();
      },
    },
  });
  root.decorate('gracefulShutdown', shutdown.handle);
  shutdown.watch(root.server);
  onExtraListener(root, (server) => shutdown.watch(server));

  // Fastify answers 503 from the moment that its own `close` is called, so the drain has to come before it.
  async function close(): Promise<undefined> {
    // Called from a hook, it must not wait for that hook.
    if (fastifyClosing) return closeFastify();
    const { failedHooks } = await shutdown.close();
    const failure = failedHooks.find(({ hook }) => hook === CLOSE_HOOK);
    if (failure) throw failure.error;
  }
  root.close = ((callback?: (error?: unknown) => void) =>
    callback ? void close().then(() => callback(), callback) : close()) as FastifyInstance['close'];

  // Covers a `close` that was called, or kept, before this plugin loaded.
  app.addHook('onClose', async () => {
    if (fastifyClosing) return;
    fastifyClosing = true;
    await shutdown.close();
  });
};

/**
 * Shuts down on SIGTERM, SIGINT or a call, without losing a request. `app.close()` drains too, but never exits.
 *
 * @example
 * await app.register(gracefulShutdown, { delayMs: 5000, timeoutMs: 20_000 });
 */
export const gracefulShutdown = own.attachTo(
  fastifyPlugin(plugin, { name: '@headgate/graceful-shutdown', fastify: '5.x' }),
);

/** An `onListen` hook could come too late for the first connections, as it waits for the app's earlier hooks. */
function onExtraListener(root: FastifyInstance, listener: (server: NodeServer) => void): void {
  const servers = extraListenersOf<NodeServer>(root);
  servers.push = (...added) => {
    for (const server of added) listener(server);
    return Array.prototype.push.apply(servers, added);
  };
}
