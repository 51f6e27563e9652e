// Times one engine on every flag, and prints the result as JSON.
import { timeCalls } from '../measure.ts';
import { type Engine, FLAGS, type FlagName, USERS } from './workload.ts';

const { start } = (await import(`./engines/${process.argv[2]}.ts`)) as { start(): Promise<Engine> };
const engine = await start();
const contexts = USERS.map(engine.contextOf);

const timeAll = (durationMs: number): object =>
  Object.fromEntries(
    (Object.keys(FLAGS) as FlagName[]).map((flag) => [
      flag,
      timeCalls((context) => engine.isEnabled(flag, context), contexts, durationMs),
    ]),
  );

// Every flag is warmed up before any is timed, so the JIT cannot specialise on one, as it could not in an app.
timeAll(100);
process.stdout.write(JSON.stringify(timeAll(250)), () => process.exit());
