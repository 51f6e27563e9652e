import { isThenable, shared } from '@headgate/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Done, type Hook, type RouteContext, STAGES, type Stage } from '../internals.ts';

// A gate cannot tell where it stands: tracers and apps wrap hooks, and the `done` that it is given may lead into
// gated code. So a route's hooks are watched from outside, and a gate asks whose turn it is. A hook that has once
// finished without meeting a gate is put back as it was, so a route with no gate pays for one request only.

/** The `Turn` of the watched hook that a request is in. */
export const TURN: unique symbol = Symbol.for('headgate.turn');

/** The `Place` of the last watched hook that a request has entered. */
export const REACHED: unique symbol = Symbol.for('headgate.reached');

type Watched = FastifyRequest & { [TURN]?: Turn | null; [REACHED]?: Place | null };

const { placesByRoute, leftLists } = shared('fastify.turns', () => ({
  placesByRoute: new WeakMap<RouteContext, Place[]>(),
  /** Fastify cannot leave a list of hooks early, so the rest of such a list steps aside. */
  leftLists: new WeakMap<FastifyRequest, Set<Hook[]>>(),
}));

/** One hook of one route. */
export class Place {
  readonly route: RouteContext;
  readonly stage: Stage;
  readonly index: number;
  readonly list: Hook[];
  /** Whether a gate has run in it. */
  hasGate = false;
  readonly #hook: Hook;
  readonly #watcher: Hook;
  #isKept = false;

  constructor(route: RouteContext, stage: Stage, list: Hook[], index: number) {
    const hook = list[index] as Hook;
    this.route = route;
    this.stage = stage;
    this.list = list;
    this.index = index;
    this.#hook = hook;
    this.#watcher = (request, reply, next) =>
      leftLists.get(request)?.has(list) ? next() : new Turn(this, request, reply, next).run(hook);
    list[index] = this.#watcher;
  }

  /** Watches this hook from now on. */
  keep(): void {
    if (!this.#isKept) this.#swap(this.#hook, this.#watcher);
    this.#isKept = true;
  }

  release(): void {
    if (!this.#isKept) this.#swap(this.#watcher, this.#hook);
  }

  #swap(current: Hook, replacement: Hook): void {
    const at = this.list.indexOf(current);
    if (at >= 0) this.list[at] = replacement;
  }
}

/** One request's time in one hook. */
export class Turn {
  readonly place: Place;
  readonly #request: Watched;
  readonly #reply: FastifyReply;
  /** Fastify's own, with no wrapper's code in it. */
  readonly #next: Done;
  #holds = 0;
  #heldBack: (() => void) | undefined;

  constructor(place: Place, request: FastifyRequest, reply: FastifyReply, next: Done) {
    this.place = place;
    this.#request = request;
    this.#reply = reply;
    this.#next = next;
  }

  run(hook: Hook): unknown {
    this.#request[TURN] = this;
    this.#request[REACHED] = this.place;
    const result = hook(this.#request, this.#reply, (error) => this.#end(this.#next, error));
    if (!isThenable(result)) return result;
    return {
      // biome-ignore lint/suspicious/noThenProperty: Fastify goes on when this calls back, which a promise could not withhold
      then: (resolved: Done, rejected: Done) =>
        result.then(
          () => this.#end(resolved),
          (error) => this.#end(rejected, error),
        ),
    };
  }

  /** Keeps the request here, even if the code around the gate carries on without waiting for it. */
  hold(): void {
    this.#holds++;
  }

  /** Undoes `hold`, and calls `done` before the request moves on. */
  letGo(done: () => void): void {
    this.#holds--;
    const heldBack = this.#heldBack;
    this.#heldBack = undefined;
    done();
    heldBack?.();
  }

  /** Goes on to the next stage, past the rest of this one's hooks. */
  leaveStage(error?: Error): void {
    this.#request[TURN] = null;
    leaveLists(this.#request, [this.place.list]);
    this.#next(error);
  }

  #end(proceed: Done, error?: Error): void {
    if (this.#holds > 0) {
      this.#heldBack = () => this.#end(proceed, error);
      return;
    }
    this.#request[TURN] = null;
    // A hook that has turned the caller away may not have reached its gate.
    if (!error && !this.#reply.sent) this.place.release();
    proceed(error);
  }
}

/** Begins to watch a route's hooks, unless that was done before. */
export function watch(route: RouteContext): readonly Place[] {
  return placesByRoute.get(route) ?? watchAnew(route);
}

function watchAnew(route: RouteContext): Place[] {
  const places = STAGES.flatMap(
    (stage) => route[stage]?.map((_hook, index, list) => new Place(route, stage, list, index)) ?? [],
  );
  placesByRoute.set(route, places);
  return places;
}

/** Watches all of a route's hooks from now on, which lets a request leave their lists. */
export function keepWatching(route: RouteContext): void {
  for (const place of watch(route)) place.keep();
}

export function leaveLists(request: FastifyRequest, lists: readonly Hook[][]): void {
  leftLists.set(request, new Set([...(leftLists.get(request) ?? []), ...lists]));
}

/** Says that the running hook may hold a gate. Gives its turn, or nothing outside a watched hook. */
export function claimTurn(request: Watched): Turn | undefined {
  const turn = request[TURN] ?? undefined;
  turn?.place.keep();
  return turn;
}

/** Whether the request has come as far as `place`, which must be kept and at `onRequest`. */
export function hasReached(request: Watched, place: Place): boolean {
  const reached = request[REACHED];
  if (!reached) return false;
  return reached.route !== place.route || reached.stage !== place.stage || reached.index >= place.index;
}
