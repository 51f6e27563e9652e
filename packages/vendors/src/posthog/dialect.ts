import type { Context } from '@headgate/core';
import {
  type CompiledFlag,
  type CompiledFlags,
  constantFlag,
  getOwn,
  type Outcome,
  outcome,
} from '@headgate/core/internal';
import { compileEach, parse } from '../compile-each.ts';
import { distinctId } from './context.ts';
import { holdoutOf, ranges } from './flag.ts';
import { INACTIVE, Project } from './project.ts';
import { definitionsSchema, flagSchema } from './schema.ts';

export type Ask = (key: string, context: Context, signal: AbortSignal) => Promise<Outcome>;

/** Neither on nor off: the caller's fallback applies, and a gate stays closed even when negated. */
const INCONCLUSIVE = outcome('error', undefined);

function compile(project: Project, raw: unknown, key: string, ask: Ask | undefined): CompiledFlag {
  const flag = parse(flagSchema, raw, 'the flag');
  const { evaluate, definition } = project.compile(key);
  const holdout = holdoutOf(flag);
  const values = [false, ...ranges(flag).map(({ value }) => value), ...(holdout ? [holdout.variant] : [])];
  const names = values.filter((value) => typeof value === 'string');
  const variants = names.length > 0 ? new Map(names.map((name) => [name, name])) : undefined;
  const traits = { definition, values, variants, off: INACTIVE };
  if (!flag.active) return constantFlag(INACTIVE, traits);

  const usesClock = JSON.stringify(definition).includes('"is_date_');
  if (!ask) {
    return {
      ...traits,
      usesClock,
      decide(context, now, trace) {
        const result = evaluate({ context, now }, trace);
        return typeof result === 'string' ? INCONCLUSIVE : result;
      },
    };
  }
  return {
    ...traits,
    usesClock,
    decide(context, now, trace) {
      const result = evaluate({ context, now }, trace);
      if (typeof result !== 'string') return result;
      // The service answers only for a distinct id.
      return distinctId(context) === undefined ? INCONCLUSIVE : undefined;
    },
    remote: { ask: (context, signal) => ask(key, context, signal) },
  };
}

/** Compiles a `/flags/definitions` response. Without `ask`, evaluation stays local. */
export function compileDefinitions(data: unknown, ask: Ask | undefined): CompiledFlags {
  const project = new Project(parse(definitionsSchema, data, 'the list of definitions'));
  return compileEach(
    project.flags,
    (raw, key) => compile(project, raw, key, ask),
    (raw) => getOwn(raw, 'active') === false,
  );
}
