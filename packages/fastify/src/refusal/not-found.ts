import { unescape as percentDecode } from 'node:querystring';
import { failureOf, isThenable, pathOf } from '@headgate/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import {
  type Done,
  findNotFound,
  type Hook,
  hooksOf,
  lineageOf,
  type NotFoundMatch,
  parentOf,
  type RouteContext,
  switchContext,
} from '../internals.ts';
import type { Refusal } from './refusal.ts';
import { keepWatching, type Place } from './turns.ts';

/** A gate on the root has all of the app behind it. The root's 404 is then the only one that can answer. */
function isBehind(notFound: RouteContext, gated: Refusal['gated']): boolean {
  const plugins = parentOf(notFound.server) ? lineageOf(notFound.server) : [];
  return [notFound, ...plugins].some((each) => gated.includes(each));
}

/** The not-found route that would serve the URL if the gated plugins had never been added. */
export function notFoundFor(
  request: FastifyRequest,
  route: RouteContext,
  gated: Refusal['gated'],
  { mayBeSibling }: { readonly mayBeSibling: boolean },
): NotFoundMatch | undefined {
  const segments = pathOf(request.url).split('/');
  const isInReach = (server: FastifyInstance): boolean =>
    mayBeSibling || lineageOf(route.server).includes(server);
  let kept = segments.length;
  while (kept > 0) {
    const match = findNotFound(request.server, request.method, segments.slice(0, kept).join('/') || '/');
    if (!match) break;
    const { store, params } = match;
    if (!isBehind(store, gated) && isInReach(store.server)) {
      if (kept === segments.length) return match;
      const rest = [params['*'] || [], segments.slice(kept).map((segment) => percentDecode(segment))]
        .flat()
        .join('/');
      return { store, params: { ...params, '*': rest } };
    }
    kept = Math.min(kept - 1, store.server.prefix.split('/').filter(Boolean).length);
  }
  return undefined;
}

/** The instances' hooks of one stage that the request has met, the gate included. */
function hooksMet(refusal: Refusal | undefined, stage: Place['stage']): Hook[] {
  const place = refusal?.turn?.place;
  if (place?.stage !== stage) return [];
  const met = hooksOf(place.route.server, stage)?.slice(0, place.index + 1) ?? [];
  return [...met, ...hooksMet(refusal?.earlier, stage)];
}

/** What an unknown URL meets at the gate's stage, and this request has not. */
function hooksOwed(notFound: RouteContext, { stage }: Place, refusal: Refusal): Hook[] {
  if (refusal.gated.includes(notFound.server)) return [];
  const met = hooksMet(refusal, stage);
  const unbound = hooksOf(notFound.server, stage) ?? [];
  // One of them may be another gate.
  keepWatching(notFound);
  return notFound[stage]?.filter((_hook, index) => !met.includes(unbound[index] as Hook)) ?? [];
}

function runHooks([hook, ...rest]: Hook[], request: FastifyRequest, reply: FastifyReply, finish: Done): void {
  const next: Done = (error) => (error ? finish(error) : runHooks(rest, request, reply, finish));
  const fail = (thrown: unknown): void => finish(failureOf(thrown));
  if (reply.sent) return;
  try {
    const result = hook ? hook(request, reply, next) : finish();
    if (isThenable(result)) result.then(() => next(), fail);
  } catch (thrown) {
    fail(thrown);
  }
}

/**
 * Sends the request on as one for the not-found route, so that its body is parsed and the app's hooks run just as
 * for an unknown URL. Gives false if there is no way to that route.
 */
export function continueAsNotFound(request: FastifyRequest, reply: FastifyReply, refusal: Refusal): boolean {
  const { turn } = refusal;
  if (!turn) return false;
  // Past `onRequest` it is too late for the earlier hooks of a plugin that the request has not been in.
  const mayBeSibling = turn.place.stage === 'onRequest';
  const match = notFoundFor(request, turn.place.route, refusal.gated, { mayBeSibling });
  if (!match) return false;
  const notFound = match.store;
  if (!lineageOf(turn.place.route.server).includes(notFound.server)) {
    Object.setPrototypeOf(request, notFound.Request.prototype);
    Object.setPrototypeOf(reply, notFound.Reply.prototype);
  }
  request.params = match.params;
  switchContext(request, notFound);
  runHooks(hooksOwed(notFound, turn.place, refusal), request, reply, (error) => turn.leaveStage(error));
  return true;
}

/** Sends Fastify's default 404 past every hook and handler, with the headers that were set before the gate. */
export function sendPlainNotFound({ method, url }: FastifyRequest, reply: FastifyReply): void {
  if (reply.sent) return;
  const body = JSON.stringify({
    message: `Route ${method}:${url} not found`,
    error: 'Not Found',
    statusCode: 404,
  });
  reply.type('application/json; charset=utf-8').header('content-length', Buffer.byteLength(body));
  const { raw } = reply.hijack();
  raw.writeHead(404, reply.getHeaders() as ReturnType<typeof raw.getHeaders>).end(body);
}
