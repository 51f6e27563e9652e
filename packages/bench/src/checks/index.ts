import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { alternate, type Timing } from '../measure.ts';
import { median, printTable } from '../report.ts';
import { chartOf, inNanoseconds, type Panel } from './chart.ts';
import { FLAGS, type FlagName } from './workload.ts';

const ENGINES = ['Headgate', 'flagd-core', 'GrowthBook', 'Unleash', 'LaunchDarkly', 'Featurevisor'];
/** The JIT does not come out the same in every process. */
const PROCESSES = 5;
const ROUNDS = 8;
const TARGETS: Record<FlagName, number> = { constant: 4, rollout: 6, rules: 4, list: 100 };
const NAMES = Object.keys(FLAGS) as FlagName[];

const answerOf = async (child: ChildProcess): Promise<Timing> => (await once(child, 'message'))[0];

/** For each flag, each engine's timings. The processes stay up, so that a round is over before the machine's speed drifts. */
async function timeEngines(): Promise<Timing[][][]> {
  const timings = NAMES.map(() => ENGINES.map((): Timing[] => []));
  for (let made = 0; made < PROCESSES; made++) {
    const children: ChildProcess[] = [];
    for (const engine of ENGINES) {
      const child = fork(new URL('./time-engine.ts', import.meta.url), [engine.toLowerCase()]);
      children.push(child.on('exit', (code) => code && process.exit(code)));
      await answerOf(child);
    }
    for (const [index, flag] of NAMES.entries()) {
      const results = await alternate(children, ROUNDS, (child) => {
        child.send(flag);
        return answerOf(child);
      });
      for (const [engine, rounds] of [...results.values()].entries())
        timings[index]?.[engine]?.push(...rounds);
    }
    for (const child of children) child.disconnect();
  }
  return timings;
}

export async function run(): Promise<void> {
  const results = await timeEngines();
  const panels: Panel[] = [];
  const rows = NAMES.map((flag, index) => {
    const timings = results[index] ?? [];
    const shares = timings.map(([first]) => first?.share ?? Number.NaN);
    if (!(Math.max(...shares) - Math.min(...shares) < 0.04))
      throw new Error(`The engines disagree on "${flag}": ${shares}`);
    const times = timings.map((rounds) => median(rounds.map((each) => each.nanoseconds)));
    const [own = 0, ...others] = times;
    const lead = Math.min(...others) / own;
    panels.push({
      title: FLAGS[flag],
      bars: ENGINES.map((engine, at) => [engine, times[at] as number]),
    });
    return [
      FLAGS[flag],
      ...times.map(inNanoseconds),
      `${lead.toFixed(1)}x`,
      `${TARGETS[flag]}x${lead < TARGETS[flag] ? ', missed' : ''}`,
    ];
  });
  printTable(['Flag', ...ENGINES, 'Lead', 'Target'], rows);
  if (process.env.CHART) writeFileSync(process.env.CHART, chartOf(panels));
}
