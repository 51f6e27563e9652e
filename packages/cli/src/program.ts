import type { HeadgateError } from '@headgate/core';
import { messageOf } from '@headgate/core/internal';
import { CommanderError, Option, Command as Program } from 'commander';
import type { Command, ListCommand } from './commands/command.ts';
import { COMMAND_GROUPS } from './commands/index.ts';
import { wrongUse } from './input/arguments.ts';
import { Invocation } from './input/invocation.ts';
import { asError, type Diagnostic } from './output/diagnostics.ts';
import type { Terminal } from './output/terminal.ts';
import { print, TOOL_VERSION } from './print.ts';
import { ListPrinter } from './print-list.ts';

const FINE = 0;
const FINDINGS = 1;
const WRONG_USE = 2;

function printFailure(name: string, invocation: Invocation, error: unknown, list?: ListPrinter): number {
  const {
    code = 'failed',
    problems = [],
    outcome,
  } = (error ?? {}) as Partial<HeadgateError> & { outcome?: string };
  const diagnostics: Diagnostic[] =
    problems.length > 0 ? problems.map(asError) : [{ code, severity: 'error', message: messageOf(error) }];
  // The problems say why a kill switch failed, but not that the flag is still on.
  if (outcome && problems.length > 0) diagnostics.unshift({ code, severity: 'error', message: outcome });
  if (list?.hasBegun) list.breakOff(diagnostics);
  else print(name, invocation, { result: null, diagnostics });
  return ['wrong_use', 'invalid_option', 'not_found'].includes(code) ? WRONG_USE : FINDINGS;
}

async function execute(
  name: string,
  command: Command | ListCommand,
  invocation: Invocation<never>,
): Promise<number> {
  const { env }: Invocation['options'] = invocation.options;
  let list: ListPrinter | undefined;
  try {
    if (command.isGlobal && env !== undefined)
      throw wrongUse('This command applies to every environment, so it takes no --env');
    if ('list' in command) {
      list = new ListPrinter(name, invocation, command);
      await command.list(invocation, list.print.bind(list));
      return FINE;
    }
    const report = await command.run(invocation);
    print(name, invocation, report, command);
    return report.diagnostics?.some(({ severity }) => severity !== 'note') ? FINDINGS : FINE;
  } catch (error) {
    return printFailure(name, invocation, error, list);
  }
}

/** Runs the `headgate` command, and gives its exit code: 0 is fine, 1 is findings, 2 is wrong use. Never rejects. */
export async function run(argv: readonly string[], terminal: Terminal = process): Promise<number> {
  let exitCode = FINE;
  const wantsJson = /(^| )--format[ =]json( |$)/.test(argv.join(' '));
  const program = new Program('headgate')
    .description('Feature flags as code.')
    .version(TOOL_VERSION)
    .exitOverride()
    .showHelpAfterError('Add --help to see how it is used.')
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => wantsJson || terminal.stderr.write(text),
    });

  for (const [heading, commands] of Object.entries(COMMAND_GROUPS)) {
    for (const command of commands) {
      const declared = program.command(command.usage).description(command.summary).helpGroup(`${heading}:`);
      for (const option of command.options?.() ?? []) declared.addOption(option);
      declared
        .option(
          '--flags <location>',
          'a path or redis:// URL (default: HEADGATE_FLAGS, else a flags.* file or flag directory here)',
        )
        .addOption(new Option('--env <name>', 'the environment').hideHelp(command.isGlobal === true))
        .addOption(
          new Option('--format <format>', 'how to print').choices(['text', 'json', 'github']).default('text'),
        )
        .addHelpText(
          'after',
          `\nExamples:\n${command.examples.map((each) => `  headgate ${each}`).join('\n')}`,
        )
        .action(async () => {
          exitCode = await execute(
            declared.name(),
            command,
            new Invocation(declared.args, declared.opts() as never, terminal),
          );
        });
    }
  }

  try {
    await program.parseAsync(argv, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return FINE;
    const failure = { code: 'wrong_use', message: messageOf(error).replace(/^error: /, '') };
    if (wantsJson) printFailure(argv[0] ?? '', new Invocation([], { format: 'json' }, terminal), failure);
    return WRONG_USE;
  }
}
