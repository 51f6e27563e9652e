import { printTable } from '../report.ts';
import { canLoad, startTarget } from './load.ts';

const REQUESTS = 1_000_000;

async function soak(framework: string): Promise<string[]> {
  const target = await startTarget(framework.toLowerCase(), 'flipping');
  try {
    await target.load(3);
    const samples = [await target.inspect()];
    let [sent, failed] = [0, 0];
    while (sent < REQUESTS) {
      // wrk may have made a few more requests than it saw answered.
      const { requests, errors } = await target.load(3, 2 * sent);
      sent += requests;
      failed += errors;
      samples.push(await target.inspect());
    }
    const [first, last] = [samples[0], samples.at(-1)];
    const heaps = [
      first?.heapBytes,
      Math.max(...samples.map(({ heapBytes }) => heapBytes)),
      last?.heapBytes,
    ].map((bytes = 0) => (bytes / 1e6).toFixed(1));
    return [
      framework,
      sent.toLocaleString('en'),
      (last?.flips ?? 0).toLocaleString('en'),
      String(failed),
      heaps.join(', '),
      `${first?.resources}, ${last?.resources}`,
    ];
  } finally {
    target.stop();
  }
}

export async function run(): Promise<void> {
  if (!canLoad()) return;
  printTable(
    [
      'Each from a new user',
      'Requests',
      'Flips',
      'Errors',
      'Heap in MB: first, highest, last',
      'Handles: first, last',
    ],
    [await soak('Fastify'), await soak('Express')],
  );
}
