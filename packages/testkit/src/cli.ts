import { Readable } from 'node:stream';
import { run } from '@headgate/cli';

export interface CliResult {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
  /** Standard output as JSON. */
  json(): unknown;
}

export interface CliOptions {
  readonly env?: Record<string, string>;
  readonly isTTY?: boolean;
  readonly stdin?: string;
  /** Called with each piece of standard error as it is written. */
  onStderr?(text: string): unknown;
}

/** Runs the `headgate` command in a folder, inside this process. A text command line is split at spaces. */
export async function headgate(
  folder: string,
  line: string | string[],
  { env = {}, isTTY, stdin = '', onStderr }: CliOptions = {},
): Promise<CliResult> {
  const printed = { stdout: '', stderr: '' };
  const output = (name: keyof typeof printed): { isTTY?: boolean; write(text: string): void } => ({
    isTTY,
    write(text) {
      printed[name] += text;
      if (name === 'stderr') onStderr?.(text);
    },
  });
  const code = await run(typeof line === 'string' ? line.split(' ') : line, {
    stdout: output('stdout'),
    stderr: output('stderr'),
    stdin: Object.assign(Readable.from([stdin]), { isTTY }),
    env,
    cwd: () => folder,
  });
  return { code, ...printed, json: () => JSON.parse(printed.stdout) };
}
