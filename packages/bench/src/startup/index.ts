import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { alternate } from '../measure.ts';
import { median, printTable } from '../report.ts';

const ROUNDS = 9;

/** Plain Node, with the built package under its own name, as an app has it. */
async function start(adapter: string): Promise<number> {
  const script = `const start = performance.now();
    const [{ createFeatures, memorySource }] = await Promise.all([import('headgate'), import('headgate/${adapter}')]);
    await createFeatures({ sources: [memorySource({ flags: { beta: { percentage: 5 } } })] });
    console.log(performance.now() - start);`;
  return Number((await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script])).stdout);
}

export async function run(): Promise<void> {
  const adapters = ['Express', 'Fastify', 'Koa', 'Hono'];
  const times = await alternate(adapters, ROUNDS, (adapter) => start(adapter.toLowerCase()));
  printTable(
    ['With the adapter for', ...adapters],
    [
      [
        'Importing, and starting from memory',
        ...[...times.values()].map((each) => `${median(each).toFixed(0)} ms`),
      ],
    ],
  );
}
