/** The symbols with which Sentry and OpenTelemetry note that they have wrapped a Koa middleware. */
const WRAPPED_ALREADY = /koa.layer-patched$/;

const claimsToBeWrapped: object = new Proxy(Object.create(Function.prototype), {
  get: (target, key, receiver) =>
    (typeof key === 'symbol' && WRAPPED_ALREADY.test(key.description ?? '')) ||
    Reflect.get(target, key, receiver),
});

/**
 * Keeps those tracers from wrapping one of Headgate's middlewares, which then has no span of its own. Their wrappers
 * copy no property, so they would hide the marks by which gates, probes and endpoints are found.
 */
export function unwrapped<Middleware extends object>(middleware: Middleware): Middleware {
  return Object.setPrototypeOf(middleware, claimsToBeWrapped);
}
