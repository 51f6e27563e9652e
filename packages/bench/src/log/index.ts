import { findProgram } from '@headgate/tooling/processes/programs';
import { inFreshProcess } from '../measure.ts';
import { printTable } from '../report.ts';
import { inFile, inRedis, LOGS, type Log, type Place } from './logs.ts';
import type { Cost } from './measure-one.ts';

const SCRIPT = new URL('./measure-one.ts', import.meta.url);
const HEAP_LIMIT_MB = 128;

const READERS = {
  'The first overview': 'api/overview',
  'A page of `api/log`, limit 200': 'api/log?limit=200',
  '`log`': 'log',
  '`log`, no entry matches': 'log no-such-flag',
  '`log`, every entry': 'log --limit 1000000',
  '`log`, every entry as JSON': 'log --limit 1000000 --format json',
};

const cellOf = ({ ms, peakHeapBytes, longestStallMs }: Cost): string =>
  `${(peakHeapBytes / 1e6).toFixed(0)} MB, ${ms.toFixed(0)} ms (${longestStallMs.toFixed(0)})`;

async function measure(store: string, create: (log: Log) => Promise<Place>): Promise<void> {
  const rows = Object.keys(READERS).map((title) => [title]);
  for (const log of LOGS) {
    const { location, remove } = await create(log);
    try {
      for (const [index, line] of Object.values(READERS).entries())
        rows[index]?.push(cellOf(await inFreshProcess<Cost>(SCRIPT, location, ...line.split(' '))));
    } finally {
      await remove();
    }
  }
  printTable([store, ...LOGS.map(({ title }) => title)], rows);
}

export async function run(): Promise<void> {
  console.log(`Peak heap, time, and (longest stall in ms), in a process limited to ${HEAP_LIMIT_MB} MB\n`);
  const { NODE_OPTIONS = '' } = process.env;
  process.env.NODE_OPTIONS = `${NODE_OPTIONS} --max-old-space-size=${HEAP_LIMIT_MB}`;
  try {
    await measure('A file', inFile);
    if (findProgram('redis-server')) await measure('Redis', inRedis);
  } finally {
    process.env.NODE_OPTIONS = NODE_OPTIONS;
  }
}
