// Takes one measure at one size, and prints it as JSON.
import { createFeatures, type Features, type FlagDocument, memorySource } from '@headgate/core';
import { USERS } from '../checks/workload.ts';
import { manyFlags } from '../many-flags.ts';
import { timeCalls } from '../measure.ts';

const [measure = '', given] = process.argv.slice(2);
const size = Number(given);
const clientOn = (flags: FlagDocument['flags']): Promise<Features> =>
  createFeatures({ sources: [memorySource({ flags })] });

function timed<Input>(check: (input: Input) => boolean, inputs: readonly Input[]): number {
  timeCalls(check, inputs, 200);
  return timeCalls(check, inputs, 300).nanoseconds;
}

/** `spread` is how many different flags the checks go round. */
async function check(spread: number): Promise<number> {
  const flags = manyFlags(size);
  const features = await clientOn(flags);
  const keys = Object.keys(flags);
  const inputs = Array.from({ length: 20_000 }, (_, index) => ({
    key: keys[(((index * 7919) % spread) * size) / spread] as string,
    user: USERS[index % USERS.length],
  }));
  return timed(({ key, user }) => features.isEnabled(key, user), inputs);
}

async function hierarchy(spread: number): Promise<number> {
  const pathOf = (index: number): string[] =>
    JSON.parse(`["org-${index % 100}", "team-${index % 1000}", "user-${index}"]`);
  const features = await clientOn({
    f: { overrides: Array.from({ length: size }, (_, index) => ({ path: pathOf(index), value: true })) },
  });
  const contexts = Array.from({ length: 20_000 }, (_, index) => ({
    hierarchy: pathOf((((index * 7919) % spread) * size) / spread),
  }));
  return timed((context) => features.isEnabled('f', context), contexts);
}

async function load(): Promise<{ ms: number; megabytes: number }> {
  const heap = (): number => {
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  };
  await clientOn(manyFlags(200));
  const before = heap();
  const flags = [manyFlags(size)];
  const start = performance.now();
  const features = await clientOn(flags.pop());
  const ms = performance.now() - start;
  const megabytes = (heap() - before) / 1e6;
  await features.close();
  return { ms, megabytes };
}

const MEASURES: Record<string, () => Promise<unknown>> = {
  check: () => check(10),
  'check-all': () => check(size),
  hierarchy: () => hierarchy(10),
  'hierarchy-all': () => hierarchy(size),
  load,
};
process.stdout.write(JSON.stringify(await MEASURES[measure]?.()));
