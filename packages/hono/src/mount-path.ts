import type { Context } from 'hono';

/** What is before the `/*` of a route's pattern. A route without one is mounted on nothing: it has a whole path. */
export function mountPathOf(pattern: string): string {
  // A parameter's expression may hold a slash, as in `:id{[^/]+}`.
  return pattern.endsWith('/*') ? pattern.slice(0, -2).replace(/\{[^}]*\}/g, '') : '';
}

/** `path`, counted from where the route with this pattern is mounted. */
export function pathWithin(pattern: string, path: string): string {
  return `/${path.split('/').slice(mountPathOf(pattern).split('/').length).join('/')}`;
}

/** The pattern of the middleware that is running. It builds a list, so ordinary requests do without it. */
export function patternOf(c: Context): string {
  // `hono/route` is the newer way, but came only with 4.8.
  return c.req.routePath;
}
