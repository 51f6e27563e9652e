// Times a check, and apart from it the work that recording leaves for later. Nothing may be dropped.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFeatures, memorySource } from '@headgate/core';
import { fileSink, recordEvaluations } from '@headgate/telemetry';
import { USERS } from '../checks/workload.ts';
import { timeCalls } from '../measure.ts';

const PASSES = 100;
const [mode] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'headgate-bench-'));
const features = await createFeatures({
  sources: [memorySource({ flags: { rollout: { percentage: 25 } } })],
});
const recorder =
  mode === 'never'
    ? undefined
    : recordEvaluations(features, { sinks: [fileSink(join(folder, 'r.jsonl'))], secret: 'secret' });
const check = (user: (typeof USERS)[number]): boolean => features.isEnabled('rollout', user);

async function measure(): Promise<{ check: number; later: number }> {
  const totals = { check: 0, later: 0 };
  for (let pass = 0; pass < PASSES; pass++) {
    totals.check += timeCalls(check, USERS, 0).nanoseconds / PASSES;
    const start = performance.now();
    await recorder?.flush();
    totals.later += ((performance.now() - start) * 1e6) / USERS.length / PASSES;
  }
  return totals;
}

await measure();
if (mode === 'stopped') await recorder?.close().then(measure);
const result = await measure();
if (recorder?.status().sinks[0]?.dropped) throw new Error('Records were dropped');
await features.close();
rmSync(folder, { recursive: true });
process.stdout.write(JSON.stringify(result));
