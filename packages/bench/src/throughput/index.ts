import { alternate } from '../measure.ts';
import { median, percentile, printTable } from '../report.ts';
import { canLoad, startTarget, type Target } from './load.ts';

const TARGETS = { Fastify: 0.93, Express: 0.85 };
/** The JIT does not come out the same in every process. */
const PROCESSES = 5;
const ROUNDS = 12;
const WARM_UP_SECONDS = 5;

async function rateOf(target: Target): Promise<number> {
  const { requests, seconds, errors } = await target.load(1);
  if (errors > 0) throw new Error(`${errors} requests failed`);
  return requests / seconds;
}

/** Requests a second, bare and with Headgate, in each round. */
async function rounds(framework: string): Promise<[number, number][]> {
  const targets = [await startTarget(framework, 'bare'), await startTarget(framework, 'headgate')];
  try {
    for (const target of targets) await target.load(WARM_UP_SECONDS);
    const [bare = [], full = []] = (await alternate(targets, ROUNDS, rateOf)).values();
    return bare.map((rate, round) => [rate, full[round] as number]);
  } finally {
    for (const target of targets) target.stop();
  }
}

export async function run(): Promise<void> {
  if (!canLoad()) return;
  const rows: string[][] = [];
  for (const [framework, target] of Object.entries(TARGETS)) {
    const pairs: [number, number][] = [];
    for (let made = 0; made < PROCESSES; made++) pairs.push(...(await rounds(framework.toLowerCase())));
    const shares = pairs.map(([bare, full]) => full / bare);
    const share = median(shares);
    const middleHalf = [percentile(shares, 0.25), percentile(shares, 0.75)];
    const rates = [0, 1].map((side) =>
      Math.round(median(pairs.map((pair) => pair[side] as number))).toLocaleString('en'),
    );
    rows.push([
      framework,
      ...rates,
      `${(share * 100).toFixed(1)}%`,
      middleHalf.map((each) => `${(each * 100).toFixed(0)}%`).join(' to '),
      `${target * 100}%${share < target ? ', missed' : ''}`,
    ]);
  }
  printTable(['Requests a second', 'Bare', 'With Headgate', 'Share', 'Half of the rounds', 'Target'], rows);
}
