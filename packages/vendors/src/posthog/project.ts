import { HeadgateError } from '@headgate/core';
import { getOwn, type Outcome, toJson } from '@headgate/core/internal';
import { parse } from '../compile-each.ts';
import { answer } from './answer.ts';
import { type Evaluate, oncePerCheck, type Test } from './check.ts';
import { compileCohort, type Scope } from './filters.ts';
import { compileActive } from './flag.ts';
import { type Definitions, flagSchema } from './schema.ts';

const MAX_LINKS = 32;
export const INACTIVE: Outcome = answer('disabled', false);

/** A compiled flag or cohort, with everything that it refers to, directly or not. */
interface Linked<Run> {
  run: Run;
  readonly flags: Set<string>;
  readonly cohorts: Set<string>;
  height: number;
}

const TOO_DEEP = new HeadgateError(
  'not_understood',
  `cohorts and dependencies form a cycle, or nest over ${MAX_LINKS} deep`,
);

/** Compiles each flag and cohort of one delivery once, however many others refer to it. */
export class Project {
  readonly flags: Map<string, unknown> = new Map();
  readonly #definitions: Definitions;
  readonly #linked = new Map<string, Linked<unknown> | Error>();
  #depth = 0;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
    for (const [index, raw] of definitions.flags.entries()) {
      const key = getOwn(raw, 'key');
      if (getOwn(raw, 'deleted') !== true) this.flags.set(typeof key === 'string' ? key : `#${index}`, raw);
    }
  }

  /** The flag's evaluator, and its definition: the part of the delivery that decides its answers. */
  compile(key: string): { evaluate: Evaluate; definition: Definitions } {
    const { run, flags, cohorts } = this.#flag(key);
    const all = this.#definitions;
    const definition = {
      ...all,
      flags: [...new Set([key, ...flags])].flatMap((used) => this.flags.get(used) ?? []),
      cohorts: Object.fromEntries([...cohorts].map((id) => [id, getOwn(all.cohorts, id)])),
    };
    return { evaluate: run, definition };
  }

  #flag(key: string): Linked<Evaluate> {
    return this.#link<Evaluate>(JSON.stringify([key]), (scope) => {
      const raw = this.flags.get(key);
      if (getOwn(raw, 'active') === false) return () => INACTIVE;
      return compileActive(parse(flagSchema, toJson(raw), 'the flag'), scope);
    });
  }

  #link<Run>(name: string, build: (scope: Scope) => Run): Linked<Run> {
    const known = this.#linked.get(name);
    if (known instanceof Error) throw known;
    if (known) return known as Linked<Run>;
    if (this.#depth > MAX_LINKS) throw TOO_DEEP;
    // Whatever refers back to this while it is being built finds the error.
    this.#linked.set(name, TOO_DEEP);
    this.#depth++;
    try {
      const uses = { flags: new Set<string>(), cohorts: new Set<string>(), height: 0 };
      const linked = Object.assign(uses, { run: build(this.#scope(uses)) });
      if (linked.height > MAX_LINKS) throw TOO_DEEP;
      this.#linked.set(name, linked);
      return linked;
    } catch (error) {
      this.#linked.set(name, error as Error);
      throw error;
    } finally {
      this.#depth--;
    }
  }

  #scope(uses: Omit<Linked<unknown>, 'run'>): Scope {
    const { cohorts, group_type_mapping: types, property_matching_version: version } = this.#definitions;
    const use = <Run>(linked: Linked<Run>): Run => {
      for (const key of linked.flags) uses.flags.add(key);
      for (const id of linked.cohorts) uses.cohorts.add(id);
      uses.height = Math.max(uses.height, linked.height + 1);
      return linked.run;
    };
    return {
      explicit: version === 2,
      groupType(index) {
        const name = getOwn(types, index);
        return typeof name === 'string' && name !== '' ? name : undefined;
      },
      cohort: (id, group) => {
        const raw = getOwn(cohorts, id);
        if (raw === undefined) return undefined;
        uses.cohorts.add(id);
        const build = (scope: Scope): Test => oncePerCheck(compileCohort(toJson(raw), group, scope));
        return use(this.#link(JSON.stringify([id, group]), build));
      },
      flag: (key) => {
        uses.flags.add(key);
        try {
          return oncePerCheck(use(this.#flag(key)));
        } catch {
          // A broken flag is reported under its own key, and the service decides for its dependents.
          return undefined;
        }
      },
    };
  }
}
