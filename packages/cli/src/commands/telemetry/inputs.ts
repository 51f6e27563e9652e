import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, formatOf, isRecord, parseText } from '@headgate/core/internal';
import { readThresholds, type Thresholds } from '@headgate/telemetry/analysis';
import { wrongUse } from '../../input/arguments.ts';
import type { Invocation } from '../../input/invocation.ts';

/** The files, and the record files anywhere under the folders. Each counts once. */
export function recordFiles(
  invocation: Invocation,
  paths: readonly string[],
): { path: string; shown: string }[] {
  const names = paths.flatMap((given) => {
    const stats = statSync(invocation.resolve(given), { throwIfNoEntry: false });
    if (stats === undefined) throw wrongUse(`${given} does not exist`);
    if (!stats.isDirectory()) return [given];
    const inner = readdirSync(invocation.resolve(given), { recursive: true, encoding: 'utf8' });
    return (
      inner
        .filter((name) => /(?<!\.changes)\.(parquet|(jsonl|ndjson)(\.gz)?)$/.test(name))
        .sort()
        .map((name) => join(given, name))
        // Warehouses export a table as a folder with such a name.
        .filter((name) => statSync(invocation.resolve(name)).isFile())
    );
  });
  if (names.length === 0)
    throw wrongUse('Name the record files, or a folder that holds .jsonl or .parquet files');
  return [...new Map(names.map((shown) => [realpathSync(invocation.resolve(shown)), shown]))].map(
    ([path, shown]) => ({ path, shown }),
  );
}

/** `name=value,name=value`, or a file. */
export async function thresholdsOf(invocation: Invocation, given: string | undefined): Promise<Thresholds> {
  if (given === undefined) return readThresholds({});
  const format = formatOf(given);
  if (format === undefined) {
    const pairs = given.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
    return readThresholds(
      Object.fromEntries(pairs.map(([name, value]) => [name, value ? Number(value) : undefined])),
    );
  }
  if (!statSync(invocation.resolve(given), { throwIfNoEntry: false }))
    throw wrongUse(`${given} does not exist`);
  const bytes = readFileSync(invocation.resolve(given));
  invocation.noteInput(given, bytes);
  const { data } = await parseText(decodeText(bytes, given), format, given);
  if (!isRecord(data)) throw wrongUse(`${given} must map thresholds to numbers`);
  return readThresholds(data);
}
