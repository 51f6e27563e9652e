import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Runs a script in a fresh process, so that no other code shares its JIT state, and parses what it prints. */
export async function inFreshProcess<Result>(script: URL, ...args: string[]): Promise<Result> {
  const options = ['--expose-gc', '--import', 'tsx', fileURLToPath(script), ...args];
  return JSON.parse((await promisify(execFile)(process.execPath, options)).stdout) as Result;
}

/** Measures each subject once a round, so that a slow spell of the machine falls on all of them. */
export async function alternate<Subject, Result>(
  subjects: readonly Subject[],
  rounds: number,
  measure: (subject: Subject) => Promise<Result>,
): Promise<Map<Subject, Result[]>> {
  const results = new Map(subjects.map((subject): [Subject, Result[]] => [subject, []]));
  for (let round = 0; round < rounds; round++) {
    for (const subject of round % 2 ? subjects.toReversed() : subjects)
      results.get(subject)?.push(await measure(subject));
  }
  return results;
}

export interface Timing {
  readonly nanoseconds: number;
  /** The share of inputs for which the check was true, which shows that engines were given the same flag. */
  readonly share: number;
}

/** The mean time of one call, over whole passes through the inputs. */
export function timeCalls<Input>(
  check: (input: Input) => unknown,
  inputs: readonly Input[],
  durationMs: number,
): Timing {
  let calls = 0;
  let hits = 0;
  const start = performance.now();
  do {
    for (let index = 0; index < inputs.length; index++) if (check(inputs[index] as Input)) hits++;
    calls += inputs.length;
  } while (performance.now() - start < durationMs);
  return { nanoseconds: ((performance.now() - start) * 1e6) / calls, share: hits / calls };
}

/** The same, for an SDK whose checks must be awaited. */
export async function timeAwaitedCalls<Input>(
  check: (input: Input) => unknown,
  inputs: readonly Input[],
  durationMs: number,
): Promise<Timing> {
  let [calls, hits] = [0, 0];
  const start = performance.now();
  for (; calls === 0 || performance.now() - start < durationMs; calls += inputs.length)
    for (const input of inputs) if (await check(input)) hits++;
  return { nanoseconds: ((performance.now() - start) * 1e6) / calls, share: hits / calls };
}
