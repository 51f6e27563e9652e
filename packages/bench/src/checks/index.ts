import { alternate, inFreshProcess, type Timing } from '../measure.ts';
import { median, printTable } from '../report.ts';
import { FLAGS, type FlagName } from './workload.ts';

const PEERS = ['flagd-core'];
const ROUNDS = 5;
const TARGETS: Record<FlagName, number> = { constant: 4, rollout: 6, rules: 4, list: 100 };

export async function run(): Promise<void> {
  const engines = ['headgate', ...PEERS];
  const script = new URL('./time-engine.ts', import.meta.url);
  const results = await alternate(engines, ROUNDS, (engine) =>
    inFreshProcess<Record<FlagName, Timing>>(script, engine),
  );
  const rows = (Object.keys(FLAGS) as FlagName[]).map((flag) => {
    const timings = engines.map((engine) => (results.get(engine) ?? []).map((round) => round[flag]));
    const shares = timings.map(([first]) => first?.share ?? Number.NaN);
    if (!(Math.max(...shares) - Math.min(...shares) < 0.04))
      throw new Error(`The engines disagree on "${flag}": ${shares}`);
    const [own = 0, ...others] = timings.map((rounds) => median(rounds.map((each) => each.nanoseconds)));
    const lead = Math.min(...others) / own;
    const times = [own, ...others].map(
      (time) => `${time.toLocaleString('en', { maximumFractionDigits: time < 100 ? 1 : 0 })} ns`,
    );
    return [
      FLAGS[flag],
      ...times,
      `${lead.toFixed(1)}x`,
      `${TARGETS[flag]}x${lead < TARGETS[flag] ? ', missed' : ''}`,
    ];
  });
  printTable(['Flag', ...engines, 'Lead over the fastest', 'Target'], rows);
}
