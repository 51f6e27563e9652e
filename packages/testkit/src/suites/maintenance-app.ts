import { createFeatures, memorySource } from '@headgate/core';
import { onTestFinished } from 'vitest';
import type { Step } from '../frameworks/harness.ts';

/** Flags in memory, the step that mounts them, and the warnings and errors that they log. */
export async function maintenanceFlags(flags: object = { 'maintenance-mode': true }) {
  const logs: string[] = [];
  const record = (message: string): void => void logs.push(message);
  const source = memorySource({ flags } as Parameters<typeof memorySource>[0]);
  const features = await createFeatures({ sources: [source], logger: { warn: record, error: record } });
  onTestFinished(() => features.close());
  const config: Step = { use: 'featureConfig', features };
  return { source, features, logs, config };
}

/** Routes that answer 200 to any method. */
export function openRoutes(...paths: string[]): Step[] {
  return paths.map((path) => ({ use: 'route', method: 'ALL', path }));
}
