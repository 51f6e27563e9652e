import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { tempFile } from './folders.ts';
import { runnable } from './runnable.ts';
import { REPOSITORY } from './sandbox.ts';

const CORE = JSON.stringify(join(REPOSITORY, 'packages/core/src/entries/index.ts'));

/** Runs code that has `createFeatures` and `httpSource` in a process of its own. Rejects unless that exits by itself with 0. */
export async function runWithHttpSource(
  body: string,
  env: NodeJS.ProcessEnv = {},
): Promise<{ stdout: string; stderr: string }> {
  const program = await runnable(
    tempFile('app.mts', `import { createFeatures, httpSource } from ${CORE};\n${body}`),
  );
  return promisify(execFile)(process.execPath, program, {
    timeout: 50_000,
    env: { ...process.env, FORCE_COLOR: '0', ...env },
  });
}
