import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { invalidOption } from '../../base/errors.ts';
import { createLog, type Log } from '../../base/log.ts';
import { type ClientSlot, slotOf } from '../client-slot.ts';
import { type BunServer, isBunServer, watchBunServer } from './bun-server.ts';
import { Connections, isNodeServer, type NodeServer } from './connections.ts';
import { drain } from './drain.ts';
import { type NamedHook, runHooks } from './hooks.ts';
import { type GracefulShutdownOptions, readSettings, type Settings } from './options.ts';
import { exitProcess, holdExit, listenForSignals } from './process.ts';
import { describeCutOff, type ShutdownReport } from './report.ts';
import type { WatchedServer } from './watched-server.ts';

/** What `gracefulShutdown` gives: the way to start a shutdown, and to follow it. */
export interface ShutdownHandle {
  /** Does what a signal does. Calling it again changes nothing. Returns `done`. */
  shutdown(): Promise<ShutdownReport>;
  /** Fires when the delay is over and draining starts: the time to close WebSockets and end long polls. */
  readonly signal: AbortSignal;
  /** Resolves after the hooks, just before the process exits. Never rejects. */
  readonly done: Promise<ShutdownReport>;
}

/** For a framework with a life cycle of its own. */
export interface ShutdownHost {
  /** The client to close if the options name none. Asked for at shutdown. */
  features?(): GracefulShutdownOptions['features'];
  /** Started once, when the last request has ended. It is then awaited as the first hook. */
  close?: NamedHook;
}

/**
 * The shutdown sequence of one or more servers.
 * @internal
 */
export class Shutdown {
  readonly handle: ShutdownHandle;
  readonly #settings: Settings;
  readonly #client: () => ClientSlot | undefined;
  readonly #givenLog: Log | undefined;
  readonly #hostHook: NamedHook | undefined;
  readonly #servers = new Map<NodeServer | BunServer, WatchedServer>();
  readonly #draining = new AbortController();
  readonly #hurry = new AbortController();
  readonly #stopListening: () => void;
  #begin!: (reason: ShutdownReport['reason']) => void;
  #begun = false;
  #exits = false;
  #hostClosed: Promise<unknown> | undefined;

  constructor(options: GracefulShutdownOptions, host: ShutdownHost = {}) {
    this.#settings = readSettings(options);
    this.#client = () => {
      const features = options.features ?? host.features?.();
      return features && slotOf(features);
    };
    this.#givenLog = options.logger === undefined ? undefined : createLog(options.logger);
    this.#hostHook = host.close;
    const done = new Promise<ShutdownReport>((resolve) => {
      this.#begin = (reason) => resolve(this.#run(reason));
    });
    // Every open stream or socket may listen.
    setMaxListeners(0, this.#draining.signal);
    this.handle = { shutdown: () => this.#start('call', true), signal: this.#draining.signal, done };
    this.#stopListening = listenForSignals(
      this.#settings.signals,
      (signal) => this.#start(signal, true),
      (signal) => this.#force(signal),
    );
  }

  watch(server: NodeServer | BunServer): void {
    if (this.#servers.has(server)) return;
    const connections = isBunServer(server) ? watchBunServer(server) : new Connections(server);
    this.#servers.set(server, connections);
    if (this.#begun) connections.beginShutdown();
    if (this.handle.signal.aborted) connections.closeListener();
  }

  /** The whole sequence but for the exit. */
  close(): Promise<ShutdownReport> {
    return this.#start('call', false);
  }

  get #log(): Log {
    return this.#givenLog ?? this.#client()?.engine?.log ?? createLog();
  }

  #start(reason: ShutdownReport['reason'], mayExit: boolean): Promise<ShutdownReport> {
    const { done } = this.handle;
    if (mayExit && this.#settings.exit && !this.#exits) {
      this.#exits = true;
      void done.then(({ clean }) => exitProcess(clean));
    }
    if (!this.#begun) {
      this.#begun = true;
      holdExit(done);
      this.#begin(reason);
    }
    return done;
  }

  #force(signal: NodeJS.Signals): void {
    this.#log.warn(`another ${signal}: no longer waiting`);
    if (this.#settings.exit) process.exit(1);
    this.#hurry.abort();
  }

  async #run(reason: ShutdownReport['reason']): Promise<ShutdownReport> {
    const { delayMs, timeoutMs, hookTimeoutMs } = this.#settings;
    const log = this.#log;
    const hurry = this.#hurry.signal;
    if (reason !== 'call') log.info(`${reason}: shutting down`);

    for (const connections of this.#servers.values()) connections.beginShutdown();
    if (delayMs > 0 && [...this.#servers.values()].some((server) => server.listening)) {
      await sleep(delayMs, undefined, { signal: hurry }).catch(() => {});
    }

    const servers = [...this.#servers.values()];
    for (const connections of servers) connections.closeListener();
    this.#draining.abort();
    // A failure to close is reported with the hooks.
    const onRequestsEnded = (): void => void this.#closeHost().catch(() => {});
    const cutOff = await drain(servers, { timeoutMs, hurry, onRequestsEnded });
    if (cutOff.connections > 0) log.error(describeCutOff(cutOff));

    const failedHooks = await runHooks(this.#hooks(), hookTimeoutMs, log);
    // If the process is about to exit, a late echo of the signal must not kill it first.
    if (!this.#exits) this.#stopListening();
    return { reason, clean: cutOff.connections === 0 && failedHooks.length === 0, cutOff, failedHooks };
  }

  #closeHost(): Promise<unknown> {
    this.#hostClosed ??= Promise.resolve().then(this.#hostHook?.run);
    return this.#hostClosed;
  }

  #hooks(): NamedHook[] {
    const hooks = this.#settings.hooks.map((run, index) => ({ name: `onShutdown[${index}]`, run }));
    if (this.#hostHook) hooks.unshift({ name: this.#hostHook.name, run: () => this.#closeHost() });
    const client = this.#client();
    if (client) hooks.push({ name: 'features.close', run: () => client.close() });
    return hooks;
  }
}

/**
 * Shuts down on SIGTERM, SIGINT or a call, without losing a request. Call it before the first connection arrives.
 *
 * @example
 * gracefulShutdown(app.listen(3000), { features, delayMs: 5000, onShutdown: () => db.end() });
 */
export function gracefulShutdown(
  server: NodeServer | BunServer | readonly (NodeServer | BunServer)[],
  options: GracefulShutdownOptions = {},
): ShutdownHandle {
  const servers = [server].flat();
  if (servers.length === 0 || !servers.every((each) => isNodeServer(each) || isBunServer(each))) {
    throw invalidOption(
      'server',
      'a Node server, such as the one that app.listen() returns, or a list of them',
    );
  }
  const shutdown = new Shutdown(options);
  for (const each of servers) shutdown.watch(each);
  return shutdown.handle;
}
