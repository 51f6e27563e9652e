import type { FastifyContextConfig, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

// The private state of Fastify that a closed gate reads in order to become a real 404. Nothing public can do that:
// `reply.callNotFound()` stays inside the gated plugin, and `app.routing()` would run the app's hooks twice.
// Symbols are found by description. Where one is missing these functions give nothing, and a gate sends a plain 404.

export type Done = (error?: Error) => void;
export type Hook = (request: FastifyRequest, reply: FastifyReply, done: Done) => unknown;

/** The stages at which a gate can stand. */
export const STAGES = ['onRequest', 'preValidation', 'preHandler'] as const;
export type Stage = (typeof STAGES)[number];

/** The hooks that run around an answer. */
export const ANSWER_HOOKS = ['preSerialization', 'onSend', 'onError', 'onResponse'] as const;

/** The hooks that Fastify ties to a request when it arrives, whichever route it ends on. */
export const CONNECTION_HOOKS = ['onRequestAbort', 'onTimeout'] as const;

type HookName = Stage | (typeof ANSWER_HOOKS | typeof CONNECTION_HOOKS)[number];

/** Everything that Fastify runs for a route. Each list holds the instance's hooks, then the route's own, all bound. */
export interface RouteContext extends Readonly<Record<HookName, Hook[] | null>> {
  readonly server: FastifyInstance;
  readonly config: FastifyContextConfig;
  /** Their prototypes carry the instance's decorators. */
  readonly Request: { readonly prototype: object };
  readonly Reply: { readonly prototype: object };
}

/** A not-found route, and what it makes of a path. */
export interface NotFoundMatch {
  readonly store: RouteContext;
  readonly params: Readonly<Record<string, string | undefined>>;
}

const symbolsByInstance = new WeakMap<object, Map<string | undefined, symbol>>();

function symbolsOf(holder: object | null): Map<string | undefined, symbol> {
  if (holder === null) return new Map();
  const symbols = symbolsOf(Object.getPrototypeOf(holder));
  for (const symbol of Object.getOwnPropertySymbols(holder)) symbols.set(symbol.description, symbol);
  return symbols;
}

function read<Value>(instance: FastifyInstance, description: string): Value | undefined {
  const symbols = symbolsByInstance.get(instance) ?? symbolsOf(instance);
  symbolsByInstance.set(instance, symbols);
  const symbol = symbols.get(description);
  return symbol && Reflect.get(instance, symbol);
}

let contextKey: symbol | undefined;

export function contextOf(request: FastifyRequest): RouteContext | undefined {
  const holder = request as unknown as Record<symbol, RouteContext | undefined>;
  // Read on every request, so the symbol is kept. A second copy of Fastify has another.
  const known = contextKey && holder[contextKey];
  if (known) return known;
  contextKey = symbolsOf(request).get('fastify.context');
  return contextKey && holder[contextKey];
}

/** Makes the rest of the request's lifecycle that of another route, as `reply.callNotFound` does. */
export function switchContext(request: FastifyRequest, context: RouteContext): void {
  if (contextOf(request) && contextKey) Object.assign(request, { [contextKey]: context });
}

/** The hooks that were added to an instance or inherited by it, unbound. */
export function hooksOf<Each = Hook>(
  instance: FastifyInstance,
  name: HookName | 'onRoute',
): Each[] | undefined {
  return read<Record<string, Each[]>>(instance, 'fastify.hooks')?.[name];
}

export function errorHandlerOf(instance: FastifyInstance): unknown {
  return read(instance, 'fastify.errorHandler');
}

/** What would serve this path if no route did. */
export function findNotFound(
  instance: FastifyInstance,
  method: string,
  path: string,
): NotFoundMatch | undefined {
  type NotFound = { router?: { find(method: string, path: string): NotFoundMatch | null } };
  const match = read<NotFound>(instance, 'fastify.404')?.router?.find(method, path);
  return match?.store?.server ? match : undefined;
}

/** On `localhost`, Fastify opens one more server for each further address. This is its live list of those. */
export function extraListenersOf<Server>(root: FastifyInstance): Server[] {
  return read(root, 'fastify.serverBindings') ?? [];
}

export function parentOf(instance: FastifyInstance): FastifyInstance | undefined {
  const parent = Object.getPrototypeOf(instance);
  return parent && 'addHook' in parent ? parent : undefined;
}

/** The instance, then the ones that hold it, up to the root. */
export function lineageOf(instance: FastifyInstance): FastifyInstance[] {
  const parent = parentOf(instance);
  return parent ? [instance, ...lineageOf(parent)] : [instance];
}

export function rootOf(instance: FastifyInstance): FastifyInstance {
  return lineageOf(instance).at(-1) ?? instance;
}
