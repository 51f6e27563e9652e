import type { Option } from 'commander';
import type { Invocation } from '../input/invocation.ts';
import type { Diagnostic } from '../output/diagnostics.ts';
import type { Style } from '../output/terminal.ts';

export interface Report<Result> {
  /** Plain JSON: the envelope's `result`. */
  readonly result: Result;
  readonly diagnostics?: readonly Diagnostic[];
}

export interface Command<Options = never, Result = unknown> {
  /** The name and arguments, as commander takes them: `eval <key>`. */
  readonly usage: string;
  readonly summary: string;
  /** Shown by `--help`, each after `headgate `. */
  readonly examples: readonly [string, ...string[]];
  /** Besides `--flags`, `--env` and `--format`. */
  options?(): Option[];
  /** It applies to every environment, so it refuses `--env`, which would mislead. */
  readonly isGlobal?: boolean;
  /** Its diagnostics are what it is run for, so they go to standard output. */
  readonly reportsFindings?: boolean;
  run(invocation: Invocation<Options>): Promise<Report<Result>>;
  /** The result for people. */
  render(result: Result, style: Style): string;
}
