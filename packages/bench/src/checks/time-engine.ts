// Holds one engine, and times a flag whenever its parent names one.
import { type Timing, timeAwaitedCalls, timeCalls } from '../measure.ts';
import { type Engine, FLAGS, type FlagName, USERS } from './workload.ts';

const { start } = (await import(`./engines/${process.argv[2]}.ts`)) as { start(): Promise<Engine> };
const engine = await start();
const contexts = USERS.map(engine.contextOf);
const timer = engine.isEnabled('constant', contexts[0]) instanceof Promise ? timeAwaitedCalls : timeCalls;
const time = async (flag: FlagName, durationMs: number): Promise<Timing> =>
  timer((context) => engine.isEnabled(flag, context), contexts, durationMs);

// Every flag is warmed up before any is timed, so the JIT cannot specialise on one, as it could not in an app.
for (const durationMs of [100, 200])
  for (const flag of Object.keys(FLAGS) as FlagName[]) await time(flag, durationMs);
process.on('message', async (flag: FlagName) => process.send?.(await time(flag, 40)));
process.on('disconnect', () => process.exit());
process.send?.('ready');
