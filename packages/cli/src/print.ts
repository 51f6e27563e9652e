import type { Command, Report } from './commands/command.ts';
import type { Invocation } from './input/invocation.ts';
import { type Diagnostic, renderAnnotation, renderDiagnostic, withLines } from './output/diagnostics.ts';
import { printable, styleFor, type Terminal } from './output/terminal.ts';

/** The tests compare this with the package's own. */
export const TOOL_VERSION = '0.1.0';
const ENVELOPE_VERSION = 1;

/** What `--format json` prints. */
export function envelopeOf(
  name: string,
  { inputs }: Invocation,
  result: unknown,
  diagnostics: readonly Diagnostic[],
): string {
  const provenance = { inputs, toolVersion: TOOL_VERSION, executedAt: new Date().toISOString() };
  const envelope = { version: ENVELOPE_VERSION, command: name, result, diagnostics, provenance };
  return `${JSON.stringify(envelope, null, 2)}\n`;
}

/** Prints a report in the format that was asked for. A run that failed has no command to render it, and a null result. */
export function print(
  name: string,
  invocation: Invocation,
  report: Report<unknown>,
  command?: Command,
): void {
  const { terminal, options } = invocation;
  const { result } = report;
  const diagnostics = withLines(report.diagnostics ?? [], terminal.cwd());
  if (options.format === 'json') {
    terminal.stdout.write(envelopeOf(name, invocation, result, diagnostics));
    return;
  }
  const write = (
    output: Terminal['stdout'],
    render: (style: ReturnType<typeof styleFor>) => string,
  ): void => {
    const style = styleFor(output, terminal.env);
    const text = render(style);
    if (text !== '') output.write(`${printable(text.trimEnd(), style)}\n`);
  };
  if (options.format === 'github') write(terminal.stdout, () => diagnostics.map(renderAnnotation).join('\n'));
  else {
    const output = command?.reportsFindings ? terminal.stdout : terminal.stderr;
    write(output, (style) => diagnostics.map((each) => renderDiagnostic(each, style)).join('\n'));
  }
  if (command) write(terminal.stdout, (style) => command.render(result, style));
}
