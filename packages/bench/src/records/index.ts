import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run as headgate } from '@headgate/cli';
import { createFeatures, memorySource } from '@headgate/core';
import { fileSink, recordEvaluations } from '@headgate/telemetry';
import { alternate, inFreshProcess } from '../measure.ts';
import { median, printTable } from '../report.ts';

const MODES = { never: 'never on', stopped: 'on, then closed', on: 'on' };
const ROUNDS = 5;
const RECORDS = 1_000_000;

async function checkPath(): Promise<void> {
  const script = new URL('./time-recording.ts', import.meta.url);
  const results = await alternate(Object.keys(MODES), ROUNDS, (mode) =>
    inFreshProcess<{ check: number; later: number }>(script, mode),
  );
  const rows = Object.entries(MODES).map(([mode, title]) => {
    const [check = 0, later = 0] = (['check', 'later'] as const).map((part) =>
      median((results.get(mode) ?? []).map((round) => round[part])),
    );
    return [
      title,
      `${check.toFixed(0)} ns${check < 1000 ? '' : ', missed'}`,
      mode === 'on' ? `${(later / 1000).toFixed(1)} µs` : '',
    ];
  });
  printTable(
    ['Recording', 'A 25% rollout check (target: 1 µs)', 'Later: hashing and writing its record'],
    rows,
  );
}

async function analysis(folder: string): Promise<void> {
  const flags = {
    copy: {
      variants: { control: 1, a: 2 },
      defaultVariant: 'control',
      rules: [{ split: { control: 1, a: 1 } }],
    },
  };
  writeFileSync(join(folder, 'flags.json'), JSON.stringify({ flags }));
  const features = await createFeatures({ sources: [memorySource({ flags })] });
  const recorder = recordEvaluations(features, { sinks: [fileSink(join(folder, 'records.jsonl'))] });
  for (let index = 0; index < RECORDS; index++) {
    const caller = features.forContext({ userId: `user-${Math.floor(index / 3)}` });
    if (index % 10 === 9) caller.track('signup');
    else caller.getVariant('copy');
    if (index % 10_000 === 0) await recorder.flush();
  }
  await features.close();

  const silent = { write(): void {} };
  const times: string[] = [];
  const queries = ['summary', 'rules', 'dead-flags', 'srm', 'experiment'];
  for (const query of queries) {
    const start = performance.now();
    const code = await headgate(['telemetry', query, '.'], {
      stdout: silent,
      stderr: process.stderr,
      stdin: process.stdin,
      env: {},
      cwd: () => folder,
    });
    if (code !== 0) throw new Error(`"${query}" exited with ${code}`);
    times.push(`${((performance.now() - start) / 1000).toFixed(1)} s`);
  }
  printTable(['A million records as JSON Lines', ...queries], [['loading included', ...times]]);
}

export async function run(): Promise<void> {
  await checkPath();
  const folder = mkdtempSync(join(tmpdir(), 'headgate-bench-'));
  await analysis(folder).finally(() => rmSync(folder, { recursive: true }));
}
