import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import {
  contextOf,
  type Hook,
  hooksOf,
  notFoundContextOf,
  parentOf,
  type RouteContext,
  STAGES,
  type Stage,
  switchContext,
} from './internals.ts';

/** How a request that one gate has refused on one route gets to the 404. */
interface Detour {
  readonly notFound: RouteContext;
  /** The hooks around the gate that an unknown URL would not meet. */
  readonly skipped: ReadonlySet<Hook>;
}

const detours = new WeakMap<RouteContext, Map<Hook, Detour | undefined>>();
const refused = new WeakMap<FastifyRequest, Detour>();
const skippableLists = new WeakSet<Hook[]>();

/** Fastify cannot leave a list of hooks early, so from a route's first refusal its hooks step aside on demand. */
function makeSkippable(hooks: Hook[]): void {
  if (skippableLists.has(hooks)) return;
  skippableLists.add(hooks);
  hooks.forEach((hook, index) => {
    const skippable: Hook = (request, reply, done) =>
      refused.get(request)?.skipped.has(skippable) ? done() : hook(request, reply, done);
    hooks[index] = Object.defineProperty(skippable, 'name', { value: hook.name });
  });
}

/** The nearest instance that the gate does not cover, since a gated plugin's own 404 is behind the gate too. */
function outside(instance: FastifyInstance, gate: Hook): FastifyInstance {
  const parent = parentOf(instance);
  const covered = STAGES.some((stage) => hooksOf(instance, stage)?.includes(gate));
  return parent && covered ? outside(parent, gate) : instance;
}

/** The route's hooks at one stage, less those of the app that an unknown URL meets too. */
function hooksToSkip(route: RouteContext, notFound: RouteContext, stage: Stage, gate: Hook): Hook[] {
  const hooks = route[stage] ?? [];
  makeSkippable(hooks);
  const inherited = hooksOf(route.server, stage) ?? [];
  const shared = hooksOf(notFound.server, stage) ?? [];
  // A gate on the root instance has the app's later hooks behind it.
  if (shared.includes(gate)) return hooks;
  return hooks.filter((_hook, index) => !shared.includes(inherited[index] as Hook));
}

function planDetour(route: RouteContext, gate: Hook, caller: Hook): Detour | undefined {
  const stages = STAGES.filter((stage) => route[stage]?.some((hook) => hook.name === `bound ${caller.name}`));
  const notFound = notFoundContextOf(outside(route.server, gate));
  if (!notFound || stages.length === 0) return undefined;
  return { notFound, skipped: new Set(stages.flatMap((stage) => hooksToSkip(route, notFound, stage, gate))) };
}

function detourOf(route: RouteContext, gate: Hook, caller: Hook): Detour | undefined {
  const byGate = detours.get(route) ?? new Map<Hook, Detour | undefined>();
  if (!byGate.has(gate)) detours.set(route, byGate.set(gate, planDetour(route, gate, caller)));
  return byGate.get(gate);
}

/**
 * Answers as the app does for an unknown URL. The request carries on as one for the not-found route, so its
 * body is parsed and the app's hooks run just as for a real 404, while none of the gated route's do.
 *
 * That means calling `done`, which is safe only if it is Fastify's own: if `caller` is itself one of the route's
 * hooks. A gate that is called from inside other code goes straight to the not-found handler instead.
 */
export function answerNotFound(
  request: FastifyRequest,
  reply: FastifyReply,
  done: () => void,
  gate: Hook,
  caller: Hook,
): void {
  const route = contextOf(request);
  const detour = route && detourOf(route, gate, caller);
  if (!detour) {
    reply.callNotFound();
    return;
  }
  refused.set(request, detour);
  switchContext(request, detour.notFound);
  done();
}
