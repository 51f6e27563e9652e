import type { FlagDocument } from '@headgate/core';
import { memoryClient } from './clients.ts';
import type { Step } from './frameworks/harness.ts';

/** Flags in memory, what they log, and the step that mounts them. */
export async function maintenanceFlags(
  flags: FlagDocument['flags'] = { 'maintenance-mode': true },
): Promise<Awaited<ReturnType<typeof memoryClient>> & { config: Step }> {
  const client = await memoryClient(flags);
  return { ...client, config: { use: 'featureConfig', features: client.features } };
}

/** Routes that answer 200 to any method. */
export function openRoutes(...paths: string[]): Step[] {
  return paths.map((path) => ({ use: 'route', method: 'ALL', path }));
}
