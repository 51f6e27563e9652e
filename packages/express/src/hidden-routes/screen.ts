import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { leaveRouter, wholeUrlOf } from '../request-url.ts';
import {
  blankMatch,
  intercept,
  type Match,
  type Route,
  type Router,
  type RouterLayer,
  viewOf,
} from '../router-stack.ts';
import { LayerGates, servingMethodOf } from './layer-gates.ts';
import { routedRequest } from './routing.ts';

/** Makes a gated layer look missing to a followed request while it is closed. Other requests find it as it was. */
export class Screen {
  readonly #router: Router;
  readonly #layer: RouterLayer;
  readonly #gates = new WeakMap<Request, LayerGates>();
  /** What the layer is to do for a request, in place of its handlers. */
  readonly #diversions = new WeakMap<Request, RequestHandler>();
  #lastMatch: Match = false;

  constructor(router: Router, layer: RouterLayer) {
    this.#router = router;
    this.#layer = layer;
  }

  install(): void {
    const layer = this.#layer;
    const match = layer.match.bind(layer);
    layer.match = (path) => {
      try {
        this.#lastMatch = match(path);
        return this.#lastMatch;
      } catch (error) {
        return this.#matchBadPath(error);
      }
    };
    intercept(
      layer,
      ['handleRequest', 'handle_request'],
      (run, req: Request, res: Response, next: NextFunction) => {
        const diversion = this.#diversions.get(req);
        if (!diversion) return run(layer, req, res, next);
        this.#diversions.delete(req);
        return diversion(req, res, next);
      },
    );
    if (layer.route) this.#installOnRoute(layer.route);
  }

  #installOnRoute(route: Route): void {
    intercept(route, ['_handlesMethod', '_handles_method'], (handles, method: string) => {
      const req = routedRequest();
      return handles(route, method) || (req?.method === method && this.#takes(req));
    });
    intercept(route, ['_methods', '_options'], (list, ...args: unknown[]) => {
      // With an argument, it is the app that is listing its routes.
      const req = args.length === 0 ? routedRequest() : undefined;
      if (!req) return list(route, ...args);
      return list(Object.assign(Object.create(route), { methods: this.#gatesFor(req).openMethods() }));
    });
  }

  #gatesFor(req: Request): LayerGates {
    const gates = this.#gates.get(req) ?? new LayerGates(req, this.#layer);
    this.#gates.set(req, gates);
    return gates;
  }

  #divert(req: Request, handler: RequestHandler, match?: Match): Match {
    const { route } = req;
    this.#diversions.set(req, (_req, res, next) => handler(Object.assign(req, { route }), res, next));
    return blankMatch(this.#layer, match);
  }

  /** For a parameter that cannot be decoded, where Express would answer 400. */
  #matchBadPath(error: unknown): Match {
    const req = routedRequest();
    if (!req) throw error;
    const gates = this.#gatesFor(req);
    const method = servingMethodOf(req, this.#layer);
    const isHidden = (): boolean => !method && Object.keys(gates.openMethods()).length === 0;
    const closedGate = (): RequestHandler | undefined => (method ? gates.closedGate(method) : undefined);
    if (!gates.pending && isHidden()) return false;
    if (!gates.pending && !closedGate()) throw error;
    return this.#divert(req, (_req, res, next) => {
      // A gate that serves this method may guard later layers too, so it answers rather than being passed over.
      const answer = (): unknown =>
        (closedGate() ?? (() => next(isHidden() ? undefined : error)))(req, res, next);
      Promise.resolve(gates.pending).then(answer).catch(next);
    });
  }

  /** Whether the route must be entered for a method that it lacks: Express cannot wait for a flag anywhere else. */
  #takes(req: Request): boolean {
    const pending = req.method === 'OPTIONS' && !this.#diversions.has(req) && this.#gatesFor(req).pending;
    if (pending) {
      const listLater: RequestHandler = (_req, res, next) => {
        pending.then(() => this.#listFromHere(req, res, next)).catch(next);
      };
      this.#divert(req, listLater, this.#lastMatch);
    }
    return this.#diversions.has(req);
  }

  /** Goes through the router's layers from this one on, behind the earlier routes that only add their methods to the list. */
  #listFromHere(req: Request, res: Response, next: NextFunction): void {
    const { stack } = this.#router;
    const index = stack.indexOf(this.#layer);
    const layers = stack.filter((layer, at) => at >= index || !servingMethodOf(req, layer));
    viewOf(req.app, this.#router, layers).handle(req, res, (error) =>
      leaveRouter(req, wholeUrlOf(req), () => next(error)),
    );
  }
}
