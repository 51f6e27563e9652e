import { show } from '../base/json.ts';
import { compileSplit } from './bucketing.ts';
import type { Decide } from './compiled-flag.ts';
import { allHold, type Compiled, compileConditions, compileEach, type SegmentLookup } from './conditions.ts';
import type { Context, TraceStep } from './decision.ts';
import type { Flag, Rule } from './definition.ts';
import { outcomeOf, percentageLot, splitLot } from './outcomes.ts';
import { compileLayer, compilePercentage, unitBy } from './rollout.ts';

type Applies = (context: Context, now: number, trace: TraceStep[] | undefined) => boolean;

interface CompiledRule {
  readonly id: string;
  /** The conditions, where nothing else decides whether the rule applies. */
  readonly applies: readonly Compiled[] | Applies;
  /** The outcome for a context that the rule applies to. */
  readonly serve: Decide;
}

function scheduleStep({ from, until }: Rule, now: number, matched: boolean): TraceStep {
  const at = (epochMs: number): string => new Date(epochMs).toISOString();
  const bounds = [from !== undefined && `from ${at(from)}`, until !== undefined && `until ${at(until)}`];
  return { step: 'schedule', matched, message: `${bounds.filter(Boolean).join(' ')} (it is ${at(now)})` };
}

function compileApplies(rule: Rule, segment: SegmentLookup): CompiledRule['applies'] {
  const scheduled = rule.from !== undefined || rule.until !== undefined;
  if (!scheduled && !rule.testing && !rule.layer) return compileEach(rule.conditions, segment);

  const holds = compileConditions(rule.conditions, segment);
  const { from = -Infinity, until = Infinity } = rule;
  const inLayer = rule.layer && compileLayer(rule.layer, unitBy(rule.bucketBy));
  return (context, now, trace) => {
    if (rule.testing) {
      const matched = context.includeTesting === true && Object.hasOwn(context, 'includeTesting');
      trace?.push({ step: 'testing', matched, message: 'includeTesting is true' });
      if (!matched) return false;
    }
    if (scheduled) {
      const matched = now >= from && now < until;
      trace?.push(scheduleStep(rule, now, matched));
      if (!matched) return false;
    }
    return holds(context, trace) && (inLayer === undefined || inLayer(context, now, trace) === true);
  };
}

function compileServe(flag: Flag, rule: Rule): Decide {
  const { id, percentage = 100 } = rule;
  const unit = unitBy(rule.bucketBy);
  const lot = percentageLot(rule.bucketBy, percentage, rule.serve, flag.default);
  const noUnit = outcomeOf(flag, 'targeting_match', flag.default, id, lot);
  let inside: Decide;
  if (rule.split === undefined) {
    const served = outcomeOf(flag, percentage === 100 ? 'targeting_match' : 'split', rule.serve, id, lot);
    inside = () => served;
  } else {
    const weights = splitLot(
      rule.bucketBy,
      rule.split.map(({ variant, weight }) => [variant, weight]),
    );
    const pick = compileSplit(
      flag.salt,
      rule.split.map((arm) => ({ ...arm, served: outcomeOf(flag, 'split', arm, id, weights) })),
    );
    const { field } = unit;
    inside = (context, _now, trace) => {
      const actual = unit.read(context);
      const arm = actual === undefined ? undefined : pick(actual);
      trace?.push({
        step: 'split',
        matched: arm !== undefined,
        message: `split by ${field} (${arm ? `${show(actual)} gets ${arm.variant}` : 'it is missing'})`,
        field,
        actual,
      });
      return arm?.served ?? noUnit;
    };
  }
  if (percentage === 100) return inside;

  const isInside = compilePercentage(percentage, flag.salt, unit);
  const outside = outcomeOf(flag, 'split', flag.default, id, lot);
  return (context, now, trace) => {
    const answer = isInside(context, now, trace);
    if (answer === undefined) return noUnit;
    return answer ? inside(context, now, trace) : outside;
  };
}

/** The first rule that applies decides, else `rest`. */
export function withRules(flag: Flag, segment: SegmentLookup, rest: Decide): Decide {
  if (flag.rules.length === 0) return rest;
  const rules = flag.rules.map(
    (rule): CompiledRule => ({
      id: rule.id,
      applies: compileApplies(rule, segment),
      serve: compileServe(flag, rule),
    }),
  );
  return (context, now, trace) => {
    for (let index = 0; index < rules.length; index++) {
      const { id, applies, serve } = rules[index] as CompiledRule;
      const steps = trace && [];
      const matched =
        typeof applies === 'function' ? applies(context, now, steps) : allHold(applies, context, steps);
      trace?.push({ step: 'rule', matched, message: `rule ${id}`, steps });
      if (matched) return serve(context, now, steps);
    }
    return rest(context, now, trace);
  };
}
