import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { alternate } from '../measure.ts';
import { median, printTable } from '../report.ts';

const ROUNDS = 21;
const EXPRESS = 'Importing Express';

const starting = (adapter: string): string =>
  `const { createFeatures, memorySource } = await load('headgate');
  await load('headgate/${adapter.toLowerCase()}');
  await createFeatures({ sources: [memorySource({ flags: { beta: { percentage: 5 } } })] });`;

const LOADERS = { module: '(name) => import(name)', commonjs: 'require' };

/** Plain Node, with the built package under its own name, as an app has it. */
async function time(subject: string, format: keyof typeof LOADERS): Promise<number> {
  const isExpress = subject === EXPRESS;
  const script = `(async (load) => {
    const start = performance.now();
    ${isExpress ? "await load('express');" : starting(subject)}
    console.log(String(performance.now() - start));
  })(${LOADERS[format]})`;
  const cwd = new URL(isExpress ? '../..' : '../../../..', import.meta.url);
  return Number(
    (await promisify(execFile)(process.execPath, [`--input-type=${format}`, '-e', script], { cwd })).stdout,
  );
}

export async function run(): Promise<void> {
  const subjects = [EXPRESS, 'Express', 'Fastify', 'Koa', 'Hono'];
  const rows: string[][] = [];
  for (const [name, format] of [
    ['ESM', 'module'],
    ['CommonJS', 'commonjs'],
  ] as const) {
    const times = await alternate(subjects, ROUNDS, (subject) => time(subject, format));
    const [baseline = 0, ...ours] = [...times.values()].map(median);
    rows.push([
      name,
      `${baseline.toFixed(0)} ms`,
      ...ours.map((ms) => `${ms.toFixed(0)} ms, ${(ms / baseline).toFixed(2)}x`),
    ]);
  }
  printTable(['', EXPRESS, ...subjects.slice(1).map((adapter) => `Headgate for ${adapter}`)], rows);
}
