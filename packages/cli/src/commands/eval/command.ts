import type { Context, Decision, TraceStep } from '@headgate/core';
import { clientOn, show } from '@headgate/core/internal';
import { Option } from 'commander';
import { type CallerOptions, callerOptions, contextNotes, readCaller } from '../../input/caller.ts';
import { environmentOf, flagOf, readValidFlags } from '../../input/flags.ts';
import { describeInstant, describeServed } from '../../output/describe.ts';
import type { Style } from '../../output/terminal.ts';
import type { Command } from '../command.ts';

type Evaluation = Omit<Decision<unknown>, 'trace' | 'source'> & {
  readonly environment: string;
  readonly context: Context;
  readonly at: string;
  readonly trace: readonly TraceStep[] | undefined;
};

export function renderDecision(decision: Omit<Decision<unknown>, 'trace' | 'source'>, style: Style): string {
  const why = `${decision.reason}${decision.ruleId === undefined ? '' : `, rule ${decision.ruleId}`}`;
  const payload = decision.payload === undefined ? '' : `\npayload: ${show(decision.payload)}`;
  return `${decision.key} = ${style.bold(describeServed(decision))}  ${style.dim(`(${why})`)}${payload}`;
}

export function renderTrace(trace: readonly TraceStep[], style: Style, indent = '  '): string[] {
  return trace.flatMap(({ matched, message, steps = [] }) => [
    `${indent}${matched ? style.green('✓') : style.red('✗')} ${message}`,
    ...renderTrace(steps, style, `${indent}  `),
  ]);
}

export const evaluate: Command<CallerOptions & { trace?: boolean }, Evaluation> = {
  usage: 'eval <key>',
  summary: 'Decide a flag for one context',
  examples: [
    'eval new-checkout --ctx userId=u1 --ctx country=US --trace',
    `eval banner --ctx '{"plan":"pro"}' --at 2027-01-09T02:00:00Z`,
  ],
  options: () => [
    ...callerOptions(),
    new Option('--trace', 'show each condition with the value it saw, and the bucket'),
  ],
  async run(invocation) {
    const [key = ''] = invocation.args;
    const { context, at } = await readCaller(invocation);
    const flags = await readValidFlags(invocation);
    const environment = environmentOf(invocation, flags.document);
    flagOf(flags.document, key, environment);
    const features = await clientOn(flags.document, environment);
    const { trace, source: _, ...decision } = features.forContext(context, { at }).explain(key);
    return {
      result: {
        ...decision,
        environment,
        context,
        at: describeInstant(at),
        trace: invocation.options.trace ? trace : undefined,
      },
      diagnostics: contextNotes(features, context, key),
    };
  },
  render: (result, style) =>
    [renderDecision(result, style), ...renderTrace(result.trace ?? [], style)].join('\n'),
};
