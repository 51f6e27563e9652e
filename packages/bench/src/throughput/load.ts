import { execFile, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { findProgram } from '@headgate/tooling/processes/programs';

export interface Load {
  readonly requests: number;
  readonly seconds: number;
  readonly errors: number;
}

export interface Target {
  /** With `firstUser`, every request is from a new user. */
  load(seconds: number, firstUser?: number): Promise<Load>;
  inspect(): Promise<{ heapBytes: number; resources: number; flips: number }>;
  stop(): void;
}

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const canLoad = (): boolean =>
  findProgram('wrk') !== undefined && findProgram('taskset') !== undefined;

/** The server runs on the first core, and wrk on the second. */
export async function startTarget(
  framework: string,
  mode: 'bare' | 'headgate' | 'flipping',
): Promise<Target> {
  const child = spawn(
    'taskset',
    ['-c', '0', process.execPath, '--expose-gc', '--import', 'tsx', beside('server.ts'), framework, mode],
    { stdio: ['pipe', 'pipe', 'inherit'] },
  );
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const url = `http://127.0.0.1:${(await lines.next()).value}/`;
  return {
    async load(seconds, firstUser) {
      const args = [
        '-c',
        '1',
        'wrk',
        '-t1',
        '-c32',
        `-d${seconds}s`,
        '-s',
        beside('users.lua'),
        url,
        ...(firstUser === undefined ? [] : ['--', String(firstUser)]),
      ];
      return JSON.parse(
        (await promisify(execFile)('taskset', args)).stdout.trim().split('\n').at(-1) as string,
      ) as Load;
    },
    async inspect() {
      child.stdin.write('\n');
      return JSON.parse((await lines.next()).value);
    },
    stop: () => void child.kill('SIGKILL'),
  };
}
