import { originOf, pathOf } from '@headgate/core/internal';
import type { Request } from 'express';

// A router takes its prefix off `req.url`, and puts it back when its `next` is called. That goes wrong for the `next`
// of an outer router, which knows nothing of the prefixes that inner ones took.

/** The URL with every router's prefix back on it. Unlike `originalUrl`, it shows the app's own rewrites. */
export function wholeUrlOf({ url, baseUrl, originalUrl }: Request): string {
  const origin = originOf(url);
  if (origin) return origin + baseUrl + url.slice(origin.length);
  const hasAddedSlash = baseUrl !== '' && pathOf(url) === '/' && !pathOf(originalUrl).endsWith('/');
  return baseUrl + (hasAddedSlash ? url.slice(1) : url);
}

/** The inverse of `wholeUrlOf`. A request that has left the app has no `baseUrl`. */
function urlWithin({ baseUrl = '' }: Partial<Request>, wholeUrl: string): string {
  const origin = originOf(wholeUrl);
  const rest = wholeUrl.slice(origin.length + baseUrl.length);
  return origin || rest.startsWith('/') ? origin + rest : `/${rest}`;
}

/** Shows a router `shown()` in place of the URL, until it assigns `req.params`: it has then chosen a layer, or is done. */
function pinUrl(req: Request, wholeUrl: string, shown: () => string): void {
  const plain = { configurable: true, enumerable: true, writable: true };
  const url = Object.getOwnPropertyDescriptor(req, 'url') ?? plain;
  const { params } = req;
  function unpin(value: unknown): void {
    Object.defineProperties(req, { url, params: { ...plain, value } });
    req.url = urlWithin(req, wholeUrl);
  }
  Object.defineProperties(req, {
    url: { configurable: true, get: shown, set() {} },
    params: { configurable: true, get: () => params, set: unpin },
  });
}

/** Calls a router's `next` through `resume`, so that its later layers see `wholeUrl`, less its own base. */
export function resumeWithUrl(req: Request, wholeUrl: string, resume: () => void): void {
  pinUrl(req, wholeUrl, () => urlWithin(req, wholeUrl));
  resume();
}

/** The same, past all of that router's layers, as for a URL with no path. `next('router')` could carry no error. */
export function leaveRouter(req: Request, wholeUrl: string, resume: () => void): void {
  pinUrl(req, wholeUrl, () => '');
  resume();
}
