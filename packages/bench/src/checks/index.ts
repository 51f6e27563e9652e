import { writeFileSync } from 'node:fs';
import { alternate, inFreshProcess, type Timing } from '../measure.ts';
import { median, printTable } from '../report.ts';
import { chartOf, inNanoseconds, type Panel } from './chart.ts';
import { FLAGS, type FlagName } from './workload.ts';

const ENGINES = ['Headgate', 'flagd-core', 'GrowthBook', 'Unleash', 'LaunchDarkly', 'Featurevisor'];
const ROUNDS = 7;
const TARGETS: Record<FlagName, number> = { constant: 4, rollout: 6, rules: 4, list: 100 };

export async function run(): Promise<void> {
  const script = new URL('./time-engine.ts', import.meta.url);
  const results = await alternate(ENGINES, ROUNDS, (engine) =>
    inFreshProcess<Record<FlagName, Timing>>(script, engine.toLowerCase()),
  );
  const panels: Panel[] = [];
  const rows = (Object.keys(FLAGS) as FlagName[]).map((flag) => {
    const timings = ENGINES.map((engine) => (results.get(engine) ?? []).map((round) => round[flag]));
    const shares = timings.map(([first]) => first?.share ?? Number.NaN);
    if (!(Math.max(...shares) - Math.min(...shares) < 0.04))
      throw new Error(`The engines disagree on "${flag}": ${shares}`);
    const times = timings.map((rounds) => median(rounds.map((each) => each.nanoseconds)));
    const [own = 0, ...others] = times;
    const lead = Math.min(...others) / own;
    panels.push({
      title: FLAGS[flag],
      bars: ENGINES.map((engine, index) => [engine, times[index] as number]),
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
