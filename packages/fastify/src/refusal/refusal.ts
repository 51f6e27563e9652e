import { closeIfUpgrade, shared } from '@headgate/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import {
  ANSWER_HOOKS,
  CONNECTION_HOOKS,
  contextOf,
  type Done,
  errorHandlerOf,
  type Hook,
  hooksOf,
  lineageOf,
  parentOf,
  type RouteContext,
  rootOf,
  STAGES,
  switchContext,
} from '../internals.ts';
import { keepWatching, leaveLists, type Place, type Turn } from './turns.ts';

/** A request that a gate has closed on. */
export interface Refusal {
  /** Where the gate stands. Undefined if that is not known. */
  readonly turn: Turn | undefined;
  /** What the closed gates were added to: routes, and instances with all that they hold. */
  readonly gated: readonly (RouteContext | FastifyInstance)[];
  /** The nearest instance that is not behind the gate, or else the root. */
  readonly outside: FastifyInstance;
  /** The refusal by another gate, if the request met this one on its way to the 404. */
  readonly earlier: Refusal | undefined;
}

const { refusals, contextsByRoute } = shared('fastify.refusals', () => ({
  refusals: new WeakMap<FastifyRequest, Refusal>(),
  contextsByRoute: new WeakMap<RouteContext, Map<FastifyInstance, RouteContext>>(),
}));

/** The outermost instance that has this hook. Undefined for a hook of the route itself. */
export function ownerOf({ route, stage, index }: Place): FastifyInstance | undefined {
  const hook = hooksOf(route.server, stage)?.[index];
  return hook && lineageOf(route.server).findLast((instance) => hooksOf(instance, stage)?.includes(hook));
}

/** Makes a route's abort and time-out hooks pass over a refused request, unless they are from outside the gate. */
function fenceConnectionHooks(route: RouteContext): void {
  for (const name of CONNECTION_HOOKS) {
    route[name]?.forEach((hook, index, list) => {
      const unbound = hooksOf(route.server, name)?.[index] as Hook;
      list[index] = (...args) => {
        const refusal = refusals.get(args[0]);
        const mayRun = !refusal || hooksOf(refusal.outside, name)?.includes(unbound);
        return mayRun ? hook(...args) : (args.at(-1) as Done)();
      };
    });
  }
}

const halt = (): void => {};

/** The route as one that leads nowhere, and that answers with the hooks and error handler of `outside`. */
function strippedOf(route: RouteContext, outside: FastifyInstance): RouteContext {
  const stripped = Object.create(route);
  for (const name of ANSWER_HOOKS) {
    const hooks = hooksOf(outside, name)?.map((hook) => hook.bind(outside));
    stripped[name] = hooks?.length ? hooks : null;
  }
  return Object.assign(stripped, {
    errorHandler: errorHandlerOf(outside) ?? stripped.errorHandler,
    preParsing: [halt],
    preValidation: [halt],
    preHandler: [halt],
    handler: halt,
  });
}

function strippedContextOf(route: RouteContext, outside: FastifyInstance): RouteContext {
  let contexts = contextsByRoute.get(route);
  if (!contexts) {
    contexts = new Map();
    contextsByRoute.set(route, contexts);
    keepWatching(route);
    fenceConnectionHooks(route);
  }
  const context = contexts.get(outside) ?? strippedOf(route, outside);
  contexts.set(outside, context);
  return context;
}

/**
 * Cuts a request off from all that is behind a gate of `owner`, or else of its route. An answer to it then meets only
 * the hooks and the error handler of what lies outside.
 */
export function cutOff(
  request: FastifyRequest,
  reply: FastifyReply,
  owner: FastifyInstance | undefined,
  turn?: Turn,
): Refusal {
  const earlier = refusals.get(request);
  const route = contextOf(request);
  const outside = owner ? (parentOf(owner) ?? owner) : request.server;
  const gated = [...(earlier?.gated ?? []), owner ?? route ?? outside];
  const refusal = { turn, gated, outside, earlier };
  refusals.set(request, refusal);
  closeIfUpgrade(request.raw, reply.raw);
  if (route) switchContext(request, strippedContextOf(route, outside));
  return refusal;
}

export function isRefused(request: FastifyRequest): boolean {
  return refusals.has(request);
}

/** Cuts a request off at the gate that it is in. From here, nothing but the gate moves it on. */
export function refuse(request: FastifyRequest, reply: FastifyReply, turn: Turn | undefined): Refusal {
  if (turn) {
    turn.hold();
    return cutOff(request, reply, ownerOf(turn.place), turn);
  }
  const route = contextOf(request);
  leaveLists(
    request,
    STAGES.map((stage) => route?.[stage] ?? []),
  );
  // A gate whose place is unknown may be on any of the plugins around the route.
  return cutOff(request, reply, rootOf(request.server));
}
