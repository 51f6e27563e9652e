// Loads a YAML file of one awkward shape and size, and prints what that cost as JSON.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFeatures, fileSource } from '@headgate/core';
import { watch } from './watch.ts';

const [shape = '', given] = process.argv.slice(2);
const size = Number(given);
const DEPTH = 25;
const width = size / DEPTH;

const SHAPES: Record<string, (index: number) => object> = {
  graph(index) {
    const below = (step: number): string =>
      `f${index - (index % width) - width + ((2 * index + step) % width)}`;
    return { percentage: 99, ...(index >= width && { requires: [below(0), below(1)] }) };
  },
  cycles: (index) => ({ requires: [`f${(index + 1) % size}`, 'f0'] }),
  unknown: (index) => ({ requires: [`missing-${index}`] }),
  invalid: (index) => ({ percentge: 5, rules: [{ segment: `missing-${index}` }] }),
};

const folder = mkdtempSync(join(tmpdir(), 'headgate-bench-'));
const file = join(folder, 'flags.yaml');
writeFileSync(file, 'flags:\n  first: true\n');
const sources = [fileSource(file, { pollIntervalMs: 0, settleMs: 0 })];
const features = await createFeatures({
  sources,
  startTimeoutMs: 600_000,
  logger: { warn() {}, error() {} },
});
const lines = Array.from(
  { length: size },
  (_, index) => `  f${index}: ${JSON.stringify(SHAPES[shape]?.(index))}\n`,
);
writeFileSync(`${file}.tmp`, `flags:\n${lines.join('')}`);
renameSync(`${file}.tmp`, file);
process.stdout.write(JSON.stringify(await watch(() => features.refresh())));
rmSync(folder, { recursive: true });
