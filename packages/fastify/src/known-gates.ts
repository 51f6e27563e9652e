import { type Gate, hidingGate } from '@headgate/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { hooksOf, lineageOf, STAGES } from './internals.ts';

// Tracers replace each hook with a wrapper that shows nothing of it. So gates are noted as they are added, ahead of
// the tracer. This is only for listing routes: a request finds its gates by running them.

/** On a route's options or an instance: the gates that were added to it. */
const GATES = Symbol.for('headgate.gates');

/** On a route's options: the instance that the route was added to. */
const INSTANCE = Symbol.for('headgate.instance');

function notedOn(holder: object): readonly Gate[] {
  return Object.hasOwn(holder, GATES) ? Reflect.get(holder, GATES) : [];
}

function gatesAmong(hooks: readonly unknown[]): Gate[] {
  return hooks.flat().flatMap((hook) => (typeof hook === 'function' && hidingGate.of(hook)) || []);
}

function note(holder: object, hooks: readonly unknown[]): void {
  const gates = gatesAmong(hooks);
  if (gates.length > 0) Object.assign(holder, { [GATES]: [...new Set([...notedOn(holder), ...gates])] });
}

/** An `onRoute` hook that notes the route's gates as they are at this point. */
export function noteRoute(this: FastifyInstance, route: RouteOptions): void {
  Object.assign(route, { [INSTANCE]: this });
  note(
    route,
    STAGES.map((stage) => route[stage]),
  );
}

function noteHooksOf(instance: FastifyInstance): void {
  const { addHook } = instance;
  instance.addHook = function (this: FastifyInstance, ...args: unknown[]) {
    note(this, args);
    return Reflect.apply(addHook, this, args);
  } as FastifyInstance['addHook'];
}

/** Notes the gates that are added to `app` and to the plugins within it from now on. */
export function noteGates(app: FastifyInstance): void {
  // A tracer's `onRoute` is there before any plugin's, and `addHook` could only come after it.
  hooksOf<typeof noteRoute>(app, 'onRoute')?.unshift(noteRoute);
  noteHooksOf(app);
  // Again for each plugin, to be ahead of a tracer that is registered after `featureConfig`.
  app.addHook('onRegister', noteHooksOf);
}

export function instanceOf(route: RouteOptions): FastifyInstance | undefined {
  return Reflect.get(route, INSTANCE);
}

/** The gates without `onDenied` that stand before a route. */
export function gatesOf(route: RouteOptions): Gate[] {
  const instance = instanceOf(route);
  const noted = [route, ...(instance ? lineageOf(instance) : [])].flatMap(notedOn);
  const present = STAGES.flatMap((stage) => [route[stage], instance && hooksOf(instance, stage)]);
  return [...new Set([...noted, ...gatesAmong(present)])];
}
