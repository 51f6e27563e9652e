import {
  createGate,
  failureOf,
  type GateOptions,
  type GateTarget,
  requestFeaturesOf,
} from '@headgate/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import type { Done } from './internals.ts';
import { gateHookInfo } from './known-gates.ts';
import { learnGate } from './refusal/early-answers.ts';
import { continueAsNotFound, sendPlainNotFound } from './refusal/not-found.ts';
import { type Refusal, refuse } from './refusal/refusal.ts';
import { claimTurn, type Turn } from './refusal/turns.ts';

/** What `requireFeature` takes. */
export interface RequireFeatureOptions extends GateOptions {
  /** Answers in place of the 404, as a route handler does. If it sends and returns nothing, the 404 follows. */
  readonly onDenied?: ((request: FastifyRequest, reply: FastifyReply) => unknown) | undefined;
}

/** Fits `onRequest`, `preValidation` and `preHandler`, on any route of any kind of server. */
export type GateHook = (
  request: Pick<FastifyRequest, 'featureConfig'>,
  reply: Pick<FastifyReply, 'sent'>,
  done: HookHandlerDoneFunction,
) => void;

/** A gate that a hook of your own can also await, without `done`. That resolves only if the gate is open. */
export type AwaitableGateHook = ((
  request: Pick<FastifyRequest, 'featureConfig'>,
  reply: Pick<FastifyReply, 'sent'>,
) => Promise<void>) &
  GateHook;

/** Holds the `noStore` of `featureConfig` on an instance. */
export const NO_STORE = Symbol.for('headgate.noStore');

const PLAIN_CAUSES = {
  unwatched:
    'it was called from a handler, or from a hook that had let earlier requests by without it. ' +
    'Add the gate as an onRequest hook of its own',
  noWayOut:
    'no not-found handler stands outside the gate. Give the gated plugin a prefix, or move its setNotFoundHandler out',
};

/** Lets `onDenied` answer, and calls `hide` if it does not. */
async function answerWith(
  onDenied: NonNullable<RequireFeatureOptions['onDenied']>,
  request: FastifyRequest,
  reply: FastifyReply,
  hide: () => void,
): Promise<void> {
  const { send } = reply;
  // `reply.sent` cannot tell: it stays false while `onSend` hooks run.
  let hasAnswered = false;
  reply.send = (payload) => {
    hasAnswered = true;
    return send.call(reply, payload);
  };
  // Fastify's own would lead to the not-found handler of the gated plugin.
  reply.callNotFound = () => {
    hasAnswered = true;
    Reflect.deleteProperty(reply, 'callNotFound');
    hide();
    return reply;
  };
  const payload = await onDenied(request, reply);
  if (hasAnswered || reply.sent) return;
  if (payload === undefined) reply.callNotFound();
  else reply.send(payload);
}

export function createGateHook(target: GateTarget, options: RequireFeatureOptions): AwaitableGateHook {
  const gate = createGate('requireFeature', target, options);
  const { onDenied, noStore } = options;
  const info = { gate, hides: !onDenied };

  function hide(request: FastifyRequest, reply: FastifyReply, refusal: Refusal): void {
    if (noStore ?? (request.server as FastifyInstance & { [NO_STORE]?: boolean })[NO_STORE]) {
      reply.header('cache-control', 'no-store');
    }
    if (continueAsNotFound(request, reply, refusal)) return;
    const { log } = requestFeaturesOf(request.featureConfig, gate.name).engine;
    const cause = refusal.turn ? PLAIN_CAUSES.noWayOut : PLAIN_CAUSES.unwatched;
    log.once('warn', `${gate.name} sent a plain 404 in place of the app's own, because ${cause}`);
    sendPlainNotFound(request, reply);
  }

  /** Never calls the gate's `done`, since whoever wrapped the gate may have put gated code in it. */
  function deny(request: FastifyRequest, reply: FastifyReply, turn: Turn | undefined): void {
    const refusal = refuse(request, reply, turn);
    if (!onDenied) hide(request, reply, refusal);
    else {
      answerWith(onDenied, request, reply, () => hide(request, reply, refusal)).catch((thrown) =>
        fail(reply, turn, thrown),
      );
    }
  }

  function decideLater(
    pending: Promise<boolean>,
    request: FastifyRequest,
    reply: FastifyReply,
    done: Done,
    turn: Turn | undefined,
  ): void {
    turn?.hold();
    pending
      .then((isOpen) => {
        if (!isOpen) deny(request, reply, turn);
        else if (turn) turn.letGo(done);
        else done();
      })
      .catch((thrown) => fail(reply, turn, thrown));
  }

  function requireFeature(
    request: FastifyRequest,
    reply: FastifyReply,
    done?: Done,
  ): Promise<unknown> | undefined {
    if (!done) return new Promise((resolve) => requireFeature(request, reply, resolve));
    const turn = claimTurn(request);
    if (turn) learnGate(turn.place, info);
    const open = gate.isOpen(request.featureConfig);
    if (open === true) done();
    else if (open === false) deny(request, reply, turn);
    else decideLater(open, request, reply, done, turn);
    return undefined;
  }
  gateHookInfo.put(requireFeature, info);
  // Tracers name a hook's span after it.
  return Object.defineProperty(requireFeature, 'name', { value: gate.name }) as AwaitableGateHook;
}

function fail(reply: FastifyReply, turn: Turn | undefined, thrown: unknown): void {
  if (turn) turn.leaveStage(failureOf(thrown));
  else if (!reply.sent) reply.send(failureOf(thrown));
}
