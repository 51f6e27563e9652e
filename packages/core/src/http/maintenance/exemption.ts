/** Picks requests by method, and by path from where the handler is mounted. */
type Claim = (method: string, path: string) => boolean;

/** A plain property, because tracing agents that wrap a handler copy those to the wrapper. */
interface Exempt {
  headgateExempt?: Claim;
}

/**
 * Marks middleware whose requests maintenance never blocks, in either mounting order. The middleware must
 * answer every request that it claims. Without `claims`, that is everything under its mount path.
 */
export function exemptFromMaintenance<Handler extends object>(
  handler: Handler,
  claims: Claim = () => true,
): Handler {
  return Object.assign(handler, { headgateExempt: claims } satisfies Exempt);
}

/** The requests that `handler` claims, if it is marked. */
export function exemptionOf(handler: object): Claim | undefined {
  return (handler as Exempt).headgateExempt;
}
