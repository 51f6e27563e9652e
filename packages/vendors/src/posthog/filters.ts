import { parse } from '../compile-each.ts';
import type { Doubt, Evaluate, Test } from './check.ts';
import { compileProperty, negate } from './operators.ts';
import { cohortSchema, type Filter, filterSchema } from './schema.ts';

/** What a flag or cohort can refer to. */
export interface Scope {
  /** The project uses property matching version 2. */
  readonly explicit: boolean;
  groupType(index: number): string | undefined;
  /** Undefined for one that only the service has, such as a static cohort. */
  cohort(id: string, group: string | undefined): Test | undefined;
  /** Undefined for one that is missing or cannot be understood. */
  flag(key: string): Evaluate | undefined;
}

function inverted(test: Test): Test {
  return (check) => negate(test(check));
}

function compileDependency({ key, value, dependency_chain: keys }: Filter, scope: Scope): Test {
  const chain = (keys ?? []).flatMap((link) => scope.flag(link) ?? []);
  const target = keys?.indexOf(key) ?? -1;
  if (target < 0 || chain.length !== keys?.length) return () => 'unknown';
  return (check) => {
    let matches = false;
    for (const [at, evaluate] of chain.entries()) {
      const result = evaluate(check);
      if (typeof result === 'string') return result;
      if (at === target) matches = value === (typeof value === 'boolean' ? result.enabled : result.value);
    }
    return matches;
  };
}

function compileFilter(filter: Filter, group: string | undefined, scope: Scope): Test {
  if (filter.type === 'flag') return compileDependency(filter, scope);
  if (filter.type !== 'cohort') return compileProperty(filter, group, scope.explicit);
  const isMember = scope.cohort(String(filter.value), group) ?? (() => 'server');
  return filter.operator === 'not_in' ? inverted(isMember) : isMember;
}

/** A release condition's filters. One mismatch rules it out, whatever the others say. */
export function compileFilters(filters: readonly Filter[], group: string | undefined, scope: Scope): Test {
  const tests = filters.map((filter) => compileFilter(filter, group, scope));
  return (check) => {
    let doubt: Doubt | undefined;
    for (const test of tests) {
      const verdict = test(check);
      if (verdict === false) return false;
      if (verdict === true) continue;
      if (doubt === undefined || (doubt === 'unknown' && verdict === 'pattern')) doubt = verdict;
    }
    return doubt ?? true;
  };
}

/** A tree of AND and OR. */
export function compileCohort(raw: unknown, group: string | undefined, scope: Scope): Test {
  const { type, values } = parse(cohortSchema, raw ?? {}, 'a cohort');
  if (!type && !values) return () => true;
  if (type !== 'AND' && type !== 'OR' && type !== 'property') return () => 'server';
  const tests = (values ?? []).map((value) => {
    if ('values' in value || !('key' in value)) return compileCohort(value, group, scope);
    const filter = parse(filterSchema, value, "a cohort's filter");
    const test = compileFilter(filter, group, scope);
    return filter.negation ? inverted(test) : test;
  });
  const decisive = type === 'OR';
  return (check) => {
    let doubt: Doubt | undefined;
    for (const test of tests) {
      const verdict = test(check);
      if (verdict === decisive || verdict === 'server') return verdict;
      if (typeof verdict === 'string' && doubt !== 'pattern') doubt = verdict;
    }
    return doubt ?? !decisive;
  };
}
