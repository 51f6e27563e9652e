import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const APP = join(import.meta.dirname, '..');
export const installed = (path: string): string => join(APP, 'node_modules', path);
export const program = (name: string): string => join(APP, 'programs', name);

const node = (major: number): string => installed(`node${major}-${process.arch}/bin/node`);

export const RUNTIMES = {
  'the oldest Node that engines allows': node(20),
  'Node 22': node(22),
  'Node 24': node(24),
  Bun: installed('bun/bin/bun.exe'),
};

/** Runs a program to its end, and gives what it printed. Rejects unless it exits by itself with 0. */
export async function run(runtime: string, args: string[], cwd = APP, env: object = {}): Promise<string> {
  const options = {
    cwd,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, ...env },
    timeout: 100_000,
  };
  return (await promisify(execFile)(runtime, args, options)).stdout;
}
