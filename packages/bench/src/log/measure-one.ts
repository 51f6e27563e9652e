// Reads a log in one way, and prints what that cost as JSON: `<location> api/<route>`, or `<location> log <options>`.
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { GCProfiler } from 'node:v8';
import { run as headgate } from '@headgate/cli';

export interface Cost {
  readonly ms: number;
  /** Garbage included. */
  readonly peakHeapBytes: number;
  readonly longestStallMs: number;
}

const TOKEN = 'a-token-for-the-benchmark';
const [location = '', ...words] = process.argv.slice(2);

async function command(argv: string[], say: (text: string) => unknown): Promise<void> {
  const code = await headgate([...argv, '--flags', location], {
    stdout: { write(): void {} },
    stderr: { write: say },
    stdin: process.stdin,
    env: { HEADGATE_TOKEN: TOKEN },
    cwd: process.cwd,
  });
  if (code !== 0) throw new Error(`"${argv.join(' ')}" exited with ${code}`);
}

async function request(url: string): Promise<void> {
  const sent = get(url, { headers: { authorization: `Bearer ${TOKEN}` } });
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}`);
  await once(response.resume(), 'end');
}

/** Loads the code and starts what is needed, then gives the step to measure. */
async function prepare(): Promise<() => Promise<void>> {
  const [first = ''] = words;
  if (first === 'log') {
    await command(['log', '--limit', '1'], console.error);
    return () => command(words, console.error);
  }
  const greeting = await new Promise<string>((resolve) => void command(['serve', '--port', '0'], resolve));
  const url = /http:\S+/.exec(greeting)?.[0];
  await request(`${url}api/flags`);
  return () => request(`${url}${first}`);
}

const step = await prepare();
const [collections, delays] = [new GCProfiler(), monitorEventLoopDelay({ resolution: 1 })];
globalThis.gc?.();
collections.start();
delays.enable();
// The monitor measures between its ticks, so it needs one before the step and one after.
await sleep(5);
const start = performance.now();
await step();
const ms = performance.now() - start;
await sleep(5);
// The heap is at its fullest just before a collection, or at the end.
const heaps = collections.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
const cost: Cost = {
  ms,
  peakHeapBytes: Math.max(process.memoryUsage().heapUsed, ...heaps),
  longestStallMs: delays.max / 1e6,
};
process.stdout.write(JSON.stringify(cost), () => process.exit());
