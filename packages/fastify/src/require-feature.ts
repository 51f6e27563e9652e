import type { GateTarget } from '@headgate/core/internal';
import { type AwaitableGateHook, createGateHook, type RequireFeatureOptions } from './gate-hook.ts';

/**
 * Lets a request through while the flag is on, and otherwise answers as for an unknown URL.
 *
 * @example
 * app.get('/beta', { onRequest: requireFeature('beta') }, handler);
 * plugin.addHook('onRequest', requireFeature('beta')); // every route of a plugin
 */
export function requireFeature(target: GateTarget, options: RequireFeatureOptions = {}): AwaitableGateHook {
  return createGateHook(target, options);
}
