import { isDraining } from '@headgate/core/internal';
import type { Context } from 'hono';
import { scopeOf } from './request-scope.ts';

/** A web-standard request says nothing of its connection. `@hono/node-server` passes Node's own beside it. */
function incomingOf(c: Context): Parameters<typeof isDraining>[0] | undefined {
  return c.env?.incoming;
}

export function addressOf(c: Context): string | undefined {
  const address = scopeOf(c)?.address;
  return address ? address(c) : incomingOf(c)?.socket?.remoteAddress;
}

export function isOnDrainingServer(c: Context): boolean {
  const incoming = incomingOf(c);
  return incoming !== undefined && isDraining(incoming);
}
