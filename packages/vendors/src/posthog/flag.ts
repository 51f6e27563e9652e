import type { Reason, TraceStep } from '@headgate/core';
import { getOwn, type Outcome } from '@headgate/core/internal';
import { answer, conditionId } from './answer.ts';
import { fraction, isInside } from './bucket.ts';
import type { Check, Doubt, Evaluate, Test, Verdict } from './check.ts';
import { deviceId, distinctId, groupKey } from './context.ts';
import { compileFilters, type Scope } from './filters.ts';
import type { Flag } from './schema.ts';

type Id = string | undefined;

/** A release condition. */
interface Rule {
  readonly id: string;
  readonly group: string | undefined;
  readonly test: Test;
  readonly outside: Outcome;
  includes(id: Id): boolean;
  serve(id: Id): Outcome;
}

const NO_MATCH = answer('default', false);

/** Each variant with the end of its range of hashes. What the variants leave over is served `true`. */
export function ranges({ filters }: Flag): { value: string | true; end: number }[] {
  let end = 0;
  const variants = (filters?.multivariate?.variants ?? []).map(({ key, rollout_percentage: share }) => {
    end += share / 100;
    return { value: key, end };
  });
  return end >= 1 - 1e-9 ? variants : [...variants, { value: true, end: 1 }];
}

export function holdoutOf({ filters }: Flag): { variant: string; percentage: number } | undefined {
  const { id, exclusion_percentage: percentage } = filters?.holdout ?? {};
  if (typeof id !== 'number' || typeof percentage !== 'number') return undefined;
  return { variant: `holdout-${id}`, percentage };
}

function served(flag: Flag, reason: Reason, value: string | true, ruleId: string): Outcome {
  return answer(reason, value, ruleId, getOwn(flag.filters?.payloads, String(value)));
}

function compileServe(flag: Flag, ruleId: string, reason: Reason, override: unknown): Rule['serve'] {
  const all = ranges(flag);
  const fixed = all.find(({ value }) => value === override) ?? all.find(({ end }) => end >= 1);
  if (fixed && (fixed.value === override || fixed === all.find(({ end }) => end > 0))) {
    const only = served(flag, reason, fixed.value, ruleId);
    return () => only;
  }
  const table = all.map(({ value, end }) => ({ end, result: served(flag, 'split', value, ruleId) }));
  const beyond = served(flag, 'split', true, ruleId);
  return (id) => {
    if (id === undefined) return NO_MATCH;
    const hash = fraction(`${flag.key}.${id}variant`);
    return table.find(({ end }) => hash < end)?.result ?? beyond;
  };
}

function compileRules(flag: Flag, flagGroup: string | undefined, scope: Scope): Rule[] {
  const prefix = `${flag.key}.`;
  return (flag.filters?.groups ?? []).flatMap((condition, index): Rule | [] => {
    const type = condition.aggregation_group_type_index ?? undefined;
    const group = type === undefined ? flagGroup : scope.groupType(type);
    if (type !== undefined && group === undefined) return [];
    const id = conditionId(index);
    const percentage = condition.rollout_percentage ?? 100;
    return {
      id,
      group,
      test: compileFilters(condition.properties ?? [], group, scope),
      outside: answer('split', false, id),
      includes: (unit: Id) => isInside(percentage, prefix, unit),
      serve: compileServe(flag, id, percentage < 100 ? 'split' : 'targeting_match', condition.variant),
    };
  });
}

function ruleStep({ id }: Rule, verdict: Verdict, matched: boolean): TraceStep {
  const match = matched ? 'matches' : 'matches, but the caller is outside its rollout';
  const miss = verdict === false ? 'does not match' : 'cannot be decided locally';
  return { step: 'rule', matched, message: `${id} ${verdict === true ? match : miss}` };
}

function firstMatch(
  rules: readonly Rule[],
  earlyExit: boolean,
  check: Check,
  flagId: Id,
  trace?: TraceStep[],
): Outcome | Doubt {
  let unsure = false;
  let otherwise = NO_MATCH;
  /** What the rules with an undecided pattern would serve. */
  let contenders: unknown[] | undefined;
  for (const rule of rules) {
    const id = rule.group === undefined ? flagId : groupKey(check.context, rule.group);
    const verdict = rule.group !== undefined && id === undefined ? false : rule.test(check);
    const matched = verdict === true && rule.includes(id);
    trace?.push(ruleStep(rule, verdict, matched));
    if (matched) {
      const result = rule.serve(id);
      return contenders?.some((value) => value !== result.value) ? 'pattern' : result;
    }
    if (verdict === 'server') return verdict;
    if (verdict === 'unknown') unsure = true;
    if (verdict === 'pattern') {
      contenders ??= [];
      contenders.push(earlyExit && !rule.includes(id) ? false : rule.serve(id).value);
    }
    if (verdict !== true) continue;
    otherwise = rule.outside;
    if (earlyExit) break;
  }
  if (contenders) return 'pattern';
  return unsure ? 'unknown' : otherwise;
}

function leftToService(why: string): Evaluate {
  return (_check, trace) => {
    trace?.push({ step: 'rule', matched: false, message: `only PostHog can decide: ${why}` });
    return 'unknown';
  };
}

/** The local evaluation of an active flag. */
export function compileActive(flag: Flag, scope: Scope): Evaluate {
  const { filters } = flag;
  if (flag.ensure_experience_continuity) return leftToService('the flag persists across authentication');
  if (filters?.feature_enrollment || filters?.super_groups?.length) {
    return leftToService('the flag has early-access enrolment');
  }
  const type = filters?.aggregation_group_type_index ?? undefined;
  const group = type === undefined ? undefined : scope.groupType(type);
  if (type !== undefined && group === undefined) return leftToService('the group type is unknown');

  const rules = compileRules(flag, group, scope);
  const holdout = holdoutOf(flag);
  const heldOut = holdout && served(flag, 'split', holdout.variant, 'holdout');
  const byDevice = flag.bucketing_identifier === 'device_id';
  const personId = byDevice ? deviceId : distinctId;
  const withoutDevice = leftToService('the context has no $device_id');
  return (check, trace) => {
    const id = group === undefined ? personId(check.context) : groupKey(check.context, group);
    if (id === undefined && group !== undefined) {
      trace?.push({ step: 'default', matched: true, message: `the context has no group "${group}"` });
      return NO_MATCH;
    }
    if (id === undefined && byDevice) return withoutDevice(check, trace);
    if (heldOut && isInside(holdout.percentage, 'holdout-', id)) {
      trace?.push({ step: 'percentage', matched: true, message: `the caller is in ${holdout.variant}` });
      return heldOut;
    }
    return firstMatch(rules, filters?.early_exit === true, check, id, trace);
  };
}
