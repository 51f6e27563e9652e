import {
  createGate,
  failureOf,
  type GateOptions,
  type GateTarget,
  hidingGate,
  shared,
} from '@headgate/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import type { Hook } from './internals.ts';
import { answerNotFound } from './not-found.ts';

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

/** Holds the `noStore` of `featureConfig` on an instance. */
export const NO_STORE = Symbol.for('headgate.noStore');

const gates = shared('fastify.gates', () => ({ count: 0 }));

/** Gives whether the handler answered. `reply.sent` cannot tell: it stays false while `onSend` hooks run. */
async function answers(
  handler: NonNullable<RequireFeatureOptions['onDenied']>,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<boolean> {
  const { send } = reply;
  let sent = false;
  reply.send = (payload) => {
    sent = true;
    return send.call(reply, payload);
  };
  const payload = await handler(request, reply);
  if (payload !== undefined && !sent) reply.send(payload);
  return sent || reply.sent;
}

/** `caller` is the hook that Fastify runs, where that is not the gate itself. */
export function createGateHook(target: GateTarget, options: RequireFeatureOptions, caller?: Hook): GateHook {
  const gate = createGate('requireFeature', target, options);
  const { onDenied, noStore } = options;

  function hide(request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
    if (noStore ?? (request.server as FastifyInstance & { [NO_STORE]?: boolean })[NO_STORE]) {
      reply.header('cache-control', 'no-store');
    }
    answerNotFound(request, reply, done, hook, caller ?? hook);
  }

  function deny(request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
    if (!onDenied) hide(request, reply, done);
    else {
      answers(onDenied, request, reply)
        .then((answered) => answered || hide(request, reply, done))
        .catch((error) => done(failureOf(error)));
    }
  }

  const hook: Hook = (request, reply, done) => {
    const open = gate.isOpen(request.featureConfig);
    if (open === true) done();
    else if (open === false) deny(request, reply, done);
    else open.then((opened) => (opened ? done() : deny(request, reply, done))).catch(done);
  };
  if (!onDenied) hidingGate.put(hook, gate);
  // Fastify binds its hooks, which leaves only a unique name to recognise this one by.
  return Object.defineProperty(hook, 'name', { value: `${gate.name} #${++gates.count}` }) as GateHook;
}
