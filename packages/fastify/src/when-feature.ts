import { checkBranches, createGate, failureOf, type GateTarget } from '@headgate/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import type { GateHook } from './gate-hook.ts';
import { claimTurn } from './refusal/turns.ts';

/** A hook in either style: it calls `done`, or it is async. */
export type BranchHook = (
  this: FastifyInstance,
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
) => unknown;

function enter(
  branch: BranchHook | undefined,
  request: FastifyRequest,
  reply: FastifyReply,
  done: HookHandlerDoneFunction,
): void {
  const result = branch ? branch.call(request.server, request, reply, done) : done();
  (result as Partial<PromiseLike<unknown>> | undefined)?.then?.(
    () => done(),
    (error) => done(failureOf(error)),
  );
}

/**
 * Runs the hook `on` while the flag is on. Otherwise it runs `off`, or carries on.
 *
 * @example
 * app.addHook('onRequest', whenFeature('limiter-v2', limiterV2, limiterV1));
 */
export function whenFeature(target: GateTarget, on: BranchHook, off?: BranchHook): GateHook {
  const gate = createGate('whenFeature', target);
  checkBranches(on, off);

  const whenFeatureHook: BranchHook = (request, reply, done) => {
    // The branch that is not taken this time may be a gate.
    claimTurn(request);
    const open = gate.isOpen(request.featureConfig);
    if (typeof open === 'boolean') enter(open ? on : off, request, reply, done);
    else {
      open
        .then((opened) => enter(opened ? on : off, request, reply, done))
        .catch((error) => done(failureOf(error)));
    }
  };
  return whenFeatureHook as GateHook;
}
