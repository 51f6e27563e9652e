import { findProgram } from '@headgate/tooling/processes/programs';
import { inFreshProcess } from '../measure.ts';
import { median, printTable } from '../report.ts';
import { PLACES } from './places.ts';
import type { Watched } from './watch.ts';

const SIZES = [1000, 10_000];
const SHAPES = {
  graph: 'Two prerequisites each, 25 deep',
  cycles: 'All in cycles',
  unknown: 'Each requires a flag that does not exist',
  invalid: 'Each has two mistakes',
};

const whole = (value: number | undefined, unit: string): string =>
  value === undefined || Number.isNaN(value) ? '' : `${Math.round(value).toLocaleString('en')} ${unit}`;

async function edits(size: number): Promise<void> {
  const kinds = Object.keys(PLACES).filter((kind) => kind !== 'Redis' || findProgram('redis-server'));
  const results: Record<string, Watched[]>[] = [];
  for (const kind of kinds)
    results.push(await inFreshProcess(new URL('./measure-edits.ts', import.meta.url), kind, String(size)));
  const row = (title: string, edit: string, part: keyof Watched, unit: string): string[] => [
    title,
    ...results.map((each) => whole(median((each[edit] ?? []).map((watched) => watched[part])), unit)),
  ];
  const names = Object.keys(results[0] ?? {}).filter((name) => name !== 'Loading');
  printTable(
    [`Among ${size.toLocaleString('en')} flags`, ...kinds],
    [
      ...names.map((name) => row(`Longest stall: ${name}`, name, 'stallMs', 'ms')),
      row(
        'From `off` until the app serves it',
        names.find((name) => name.startsWith('`off`')) ?? '',
        'totalMs',
        'ms',
      ),
      row('Starting', 'Loading', 'totalMs', 'ms'),
      row('Peak heap while starting', 'Loading', 'peakMb', 'MB'),
      row('Heap once started', 'Loading', 'keptMb', 'MB'),
    ],
  );
}

export async function run(): Promise<void> {
  for (const size of SIZES) await edits(size);
  const rows: string[][] = [];
  for (const [shape, title] of Object.entries(SHAPES)) {
    const cells = [title];
    for (const size of SIZES) {
      const { totalMs, keptMb, stallMs } = await inFreshProcess<Watched>(
        new URL('./measure-shape.ts', import.meta.url),
        shape,
        String(size),
      );
      cells.push([whole(totalMs, 'ms'), `${keptMb.toFixed(1)} MB`, whole(stallMs, 'ms')].join(', '));
    }
    rows.push(cells);
  }
  printTable(['Time, heap and longest stall of a reload', '1,000 flags', '10,000 flags'], rows);
}
