import { type Gate, mark } from '@headgate/core/internal';
import type { FastifyInstance, RouteOptions } from 'fastify';
import { hooksOf, lineageOf, STAGES, type Stage } from './internals.ts';

// Tracers replace each hook with a wrapper that shows nothing of it. So gates are noted as they are added, ahead of
// the tracer. This is for what happens away from a gate: one that a request reaches needs no note.

/** What a gate's hook says of itself. */
export interface GateHookInfo {
  readonly gate: Gate;
  /** False where `onDenied` answers in place of the 404. */
  readonly hides: boolean;
}

export interface KnownGate extends GateHookInfo {
  readonly stage: Stage;
}

export const gateHookInfo = mark<GateHookInfo>('headgateGateHook');

/** On an instance, a route's options or its `config`: the gates that were added there. */
const GATES = Symbol.for('headgate.gates');

/** On a route's options: the instance that the route was added to. */
const INSTANCE = Symbol.for('headgate.instance');

export function notedOn(holder: object): readonly KnownGate[] {
  return Object.hasOwn(holder, GATES) ? Reflect.get(holder, GATES) : [];
}

function gatesAmong(stage: Stage, hooks: unknown): KnownGate[] {
  const infos = [hooks].flat().flatMap((hook) => (typeof hook === 'function' && gateHookInfo.of(hook)) || []);
  return infos.map((info) => ({ ...info, stage }));
}

function note(holder: object, gates: readonly KnownGate[]): void {
  const noted = notedOn(holder);
  const added = gates.filter(
    ({ gate, stage }) => !noted.some((each) => each.gate === gate && each.stage === stage),
  );
  if (added.length > 0) Object.assign(holder, { [GATES]: [...noted, ...added] });
}

/** An `onRoute` hook that notes the route's gates as they are at this point. */
export function noteRoute(this: FastifyInstance, route: RouteOptions): void {
  Object.assign(route, { [INSTANCE]: this });
  for (const stage of STAGES) note(route, gatesAmong(stage, route[stage]));
  // Of a route's options, only `config` gets to its requests.
  if (notedOn(route).length > 0)
    route.config = { ...route.config, [GATES]: notedOn(route) } as RouteOptions['config'] & {};
}

function noteHooksOf(instance: FastifyInstance): void {
  const { addHook } = instance;
  instance.addHook = function (this: FastifyInstance, ...args: unknown[]) {
    const stage = STAGES.find((name) => name === args[0]);
    if (stage) note(this, gatesAmong(stage, args[1]));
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

/** The gates that stand before a route. One may be listed twice. */
export function gatesOf(route: RouteOptions): KnownGate[] {
  const instance = instanceOf(route);
  const noted = [route, ...(instance ? lineageOf(instance) : [])].flatMap(notedOn);
  const present = STAGES.flatMap((stage) => [
    ...gatesAmong(stage, route[stage]),
    ...gatesAmong(stage, instance && hooksOf(instance, stage)),
  ]);
  return [...noted, ...present];
}
