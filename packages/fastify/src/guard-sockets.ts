import {
  type GuardSocketsOptions,
  guardSockets as guardServer,
  type NodeServer,
  shared,
} from '@headgate/core/internal';
import type { FastifyInstance } from 'fastify';
import { extraListenersOf, rootOf } from './internals.ts';

const roots = shared('fastify.roots', () => new WeakMap<object, FastifyInstance>());

export function noteServer(app: FastifyInstance): void {
  roots.set(app.server, rootOf(app));
}

/**
 * Puts a gate and maintenance ahead of libraries that take traffic straight from the Node server, such as socket.io.
 * The sockets that it let in are ended when a change of flags closes their gate.
 *
 * @example
 * guardSockets(app.server, { features, path: '/live', feature: 'live-updates' });
 */
export function guardSockets(server: NodeServer, options: GuardSocketsOptions): void {
  guardServer(server, options);
  // One that is listening already passes its upgrades to the main server by a way that a later guard is not on.
  const root = roots.get(server);
  for (const extra of root ? extraListenersOf<NodeServer>(root) : []) guardServer(extra, options);
}
