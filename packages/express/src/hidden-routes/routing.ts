import { shared } from '@headgate/core/internal';
import type { Application, Request } from 'express';

const state = shared('express.routing', () => ({
  request: undefined as Request | undefined,
  followed: new WeakSet<Request>(),
}));

function isUndecodable(path: string): boolean {
  try {
    // The result is used, or a bundler would drop the call as one with no effect.
    return typeof decodeURIComponent(path) !== 'string';
  } catch {
    return true;
  }
}

/**
 * Whether Express may answer from its route table without running a gate: it lists methods for OPTIONS, and
 * gives 400 for a parameter that it cannot decode.
 */
export function skipsGates(req: Request): boolean {
  return req.method === 'OPTIONS' || (req.url.includes('%') && isUndecodable(req.path));
}

function forget(): void {
  state.request = undefined;
}

/**
 * Makes the request known to `routedRequest`, and tells `enterApp` of each app that it comes to. Express shows a
 * layer only the path, but reads `req.url` just before each search of its layers.
 */
export function follow(req: Request, enterApp: (app: Application) => void): void {
  if (state.followed.has(req)) return;
  state.followed.add(req);
  let { url } = req;
  let app: Application | undefined;
  Object.defineProperty(req, 'url', {
    configurable: true,
    enumerable: true,
    get() {
      if (state.request === undefined) queueMicrotask(forget);
      state.request = req;
      if (req.app && app !== req.app) {
        app = req.app;
        enterApp(app);
      }
      return url;
    },
    set(value) {
      url = value;
    },
  });
}

/** The followed request for which Express is searching its layers just now. */
export function routedRequest(): Request | undefined {
  return state.request;
}
