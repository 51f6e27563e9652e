// Times one engine on every flag, and prints the result as JSON.
import { type Timing, timeAwaitedCalls, timeCalls } from '../measure.ts';
import { type Engine, FLAGS, type FlagName, USERS } from './workload.ts';

const { start } = (await import(`./engines/${process.argv[2]}.ts`)) as { start(): Promise<Engine> };
const engine = await start();
const contexts = USERS.map(engine.contextOf);
const time = engine.isEnabled('constant', contexts[0]) instanceof Promise ? timeAwaitedCalls : timeCalls;

async function timeAll(durationMs: number): Promise<Record<string, Timing>> {
  const timings: Record<string, Timing> = {};
  for (const flag of Object.keys(FLAGS) as FlagName[])
    timings[flag] = await time((context) => engine.isEnabled(flag, context), contexts, durationMs);
  return timings;
}

// Every flag is warmed up before any is timed, so the JIT cannot specialise on one, as it could not in an app.
await timeAll(100);
process.stdout.write(JSON.stringify(await timeAll(250)), () => process.exit());
