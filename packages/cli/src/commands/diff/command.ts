import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { compareFlags, type FlagChange, renderChanges } from '../../analysis/diff/compare.ts';
import type { LoadedFlags } from '../../analysis/loaded-flags.ts';
import { atOption, instantOf } from '../../input/caller.ts';
import { environmentOf, readFlags, requireValid } from '../../input/flags.ts';
import type { Invocation } from '../../input/invocation.ts';
import { isUrl } from '../../input/store.ts';
import type { Command } from '../command.ts';
import { readRevision } from './revision.ts';

function readSide(invocation: Invocation, given: string | undefined): Promise<LoadedFlags> {
  return given === undefined || isUrl(given) || existsSync(invocation.resolve(given))
    ? readFlags(invocation, given)
    : readRevision(invocation, given);
}

export const diff: Command<{ at?: string; exitCode?: boolean }, { changes: FlagChange[] }> = {
  usage: 'diff <old> [new]',
  summary: 'Show what changes in behaviour between two paths or git revisions',
  examples: ['diff main', 'diff HEAD~1 HEAD --env production', 'diff v1.4:config/flags.yaml flags.yaml'],
  options: () => [atOption(), new Option('--exit-code', 'exit 1 if behaviour changes')],
  async run(invocation) {
    const { args, options } = invocation;
    const at = instantOf('--at', options.at);
    const before = await readSide(invocation, args[0]);
    const after = requireValid(await readSide(invocation, args[1]));
    const changes = await compareFlags(
      before,
      after,
      at,
      options.env && environmentOf(invocation, after.document),
    );
    // The change under review may be the one that repairs them.
    const invalid = [...before.document.invalid].map(
      (key) =>
        ({
          severity: 'note',
          code: 'was_invalid',
          message: `${key} is invalid in ${before.name}, and counts as absent there`,
        }) as const,
    );
    const changed =
      options.exitCode && changes.length > 0
        ? [{ severity: 'warning', code: 'behaviour_changes', message: 'behaviour changes' } as const]
        : [];
    return { result: { changes }, diagnostics: [...invalid, ...changed] };
  },
  render: ({ changes }, style) => renderChanges(changes, style),
};
