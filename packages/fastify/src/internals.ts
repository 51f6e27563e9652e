import type { FastifyContextConfig, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

// The private state of Fastify that a closed gate reads in order to become a real 404. Its symbols are found by
// description; where one is missing these functions give nothing, and their callers use the public API.

export type Hook = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => unknown;

/** The stages at which a gate can stand. */
export const STAGES = ['onRequest', 'preValidation', 'preHandler'] as const;
export type Stage = (typeof STAGES)[number];

/** Everything that Fastify runs for a route. Each list holds the instance's hooks, then the route's own, all bound. */
export interface RouteContext extends Readonly<Record<Stage, Hook[] | null>> {
  readonly server: FastifyInstance;
  readonly config: FastifyContextConfig;
}

function symbolOf(holder: object | null, description: string): symbol | undefined {
  if (holder === null) return undefined;
  const own = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description);
  return own ?? symbolOf(Object.getPrototypeOf(holder), description);
}

function read<Value>(holder: object, description: string): Value | undefined {
  const symbol = symbolOf(holder, description);
  return symbol && (holder as Record<symbol, Value>)[symbol];
}

let contextKey: symbol | undefined;

export function contextOf(request: FastifyRequest): RouteContext | undefined {
  const holder = request as unknown as Record<symbol, RouteContext | undefined>;
  // Read on every request, so the symbol is kept. A second copy of Fastify has another.
  const known = contextKey && holder[contextKey];
  if (known) return known;
  contextKey = symbolOf(request, 'fastify.context');
  return contextKey && holder[contextKey];
}

/** Makes the rest of the request's lifecycle that of another route, as `reply.callNotFound` does. */
export function switchContext(request: FastifyRequest, context: RouteContext): void {
  if (contextOf(request) && contextKey) Object.assign(request, { [contextKey]: context });
}

/** The hooks that were added to an instance or inherited by it, unbound. */
export function hooksOf(instance: FastifyInstance, stage: Stage): readonly Hook[] | undefined {
  return read<Record<Stage, Hook[]>>(instance, 'fastify.hooks')?.[stage];
}

/** What serves an unknown URL under an instance. */
export function notFoundContextOf(instance: FastifyInstance): RouteContext | undefined {
  return read(instance, 'fastify.404ContextKey');
}

export function parentOf(instance: FastifyInstance): FastifyInstance | undefined {
  const parent = Object.getPrototypeOf(instance);
  return parent && 'addHook' in parent ? parent : undefined;
}

export function rootOf(instance: FastifyInstance): FastifyInstance {
  const parent = parentOf(instance);
  return parent ? rootOf(parent) : instance;
}
