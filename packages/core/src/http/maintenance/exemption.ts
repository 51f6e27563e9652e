import { mark } from '../../base/copies.ts';

/** Picks requests by method, and by path from where the handler is mounted. */
export type Claim = (method: string, path: string) => boolean;

const exemption = mark<Claim>('headgateExempt');

/**
 * Marks middleware whose requests maintenance never blocks, in either mounting order. The middleware must
 * answer every request that it claims. Without `claims`, that is everything under its mount path.
 */
export function exemptFromMaintenance<Handler extends object>(
  handler: Handler,
  claims: Claim = () => true,
): Handler {
  return exemption.put(handler, claims);
}

/**
 * The requests that `handler` claims, if it is marked.
 * @internal
 */
export function exemptionOf(handler: object): Claim | undefined {
  return exemption.of(handler);
}
