import {
  type CheckedDocument,
  type Condition,
  didYouMean,
  getOwn,
  type Percentage,
  parseInstant,
  type Rule,
} from '@headgate/core/internal';
import { describeInstant } from '../../output/describe.ts';
import { solve } from '../solver/solve.ts';
import { type Definition, type Warning, warning } from './definitions.ts';

/** Whether `earlier` applies to everyone whom its conditions and those of `later` both take. */
function alwaysPrecedes(earlier: Rule, later: Rule | undefined): boolean {
  const { from = -Infinity, until = Infinity, layer, bucketBy } = earlier;
  const [low, high] = layer?.range ?? [0, 100];
  const [start, end] =
    later?.layer && later.layer.name === layer?.name && later.bucketBy === bucketBy
      ? later.layer.range
      : [0, 100];
  return (
    (!earlier.testing || !!later?.testing) &&
    from <= (later?.from ?? -Infinity) &&
    until >= (later?.until ?? Infinity) &&
    low <= start &&
    high >= end
  );
}

function* unreachable(
  { flag, pathOf }: Definition,
  { segments }: CheckedDocument,
  now: number,
): Iterable<Warning> {
  const misses = flag.rules.map((rule): Condition => ({ not: { all: rule.conditions } }));
  const missesBefore = (index: number, rule?: Rule): Condition[] =>
    misses.slice(0, index).filter((_, each) => alwaysPrecedes(flag.rules[each] as Rule, rule));
  for (const [index, rule] of flag.rules.entries()) {
    const path = pathOf('rules', index);
    const own = { all: rule.conditions };
    const goals = [own, ...missesBefore(index, rule)];
    const never = (why: string, remedy: string): Warning =>
      warning('unreachable_rule', path, `rule ${rule.id} never applies: ${why}`, remedy);
    if (rule.until !== undefined && rule.until <= now)
      yield never(`it ended at ${describeInstant(rule.until)}`, 'Remove it.');
    else if (solve(goals, segments, { allowLists: false }) !== 'impossible') continue;
    else if (solve([own], segments) === 'impossible')
      yield never('its conditions contradict each other', 'Correct them, or remove the rule.');
    else if (solve(goals, segments) === 'impossible') {
      const taker = flag.rules
        .slice(0, index)
        .find(
          (each, at) =>
            alwaysPrecedes(each, rule) && solve([own, misses[at] as Condition], segments) === 'impossible',
        );
      yield never(
        `${taker ? `rule ${taker.id} takes` : 'earlier rules take'} everyone whom it would`,
        'Move it up, or remove it. A unit outside the percentage of a rule does not go on to the next.',
      );
    } else
      yield warning(
        'needs_list',
        path,
        `rule ${rule.id} applies only where an attribute is a list`,
        'For one of several values, use "in". If a list is meant, pass --ignore needs_list.',
      );
  }
  if (
    flag.percentage !== undefined &&
    flag.rules.length > 0 &&
    solve(missesBefore(flag.rules.length), segments) === 'impossible'
  ) {
    yield warning(
      'unreachable_percentage',
      pathOf('percentage'),
      'the percentage never applies: the rules take everyone',
    );
  }
}

const isFraction = (percentage: Percentage | undefined): boolean =>
  typeof percentage === 'object'
    ? percentage.from + percentage.to > 0 && Math.max(percentage.from, percentage.to) <= 1
    : percentage !== undefined && percentage > 0 && percentage < 1;

/** What can be told from one flag alone. */
export function* flagWarnings(
  definition: Definition,
  document: CheckedDocument,
  now: number,
): Iterable<Warning> {
  const { key, flag, pathOf } = definition;
  yield* unreachable(definition, document, now);
  const percentages = [
    [flag.percentage, pathOf('percentage')] as const,
    ...flag.rules.map(({ percentage }, index) => [percentage, pathOf('rules', index, 'percentage')] as const),
  ];
  for (const [percentage, path] of percentages) {
    // With the sign written out, it is meant.
    if (!isFraction(percentage) || /%/.test(JSON.stringify(rawAt(document, path)))) continue;
    const most =
      typeof percentage === 'object' ? Math.max(percentage.from, percentage.to) : (percentage as number);
    yield warning(
      'likely_fraction',
      path,
      `${most} means ${most}%, not ${Number((most * 100).toFixed(6))}%`,
      `Percentages run from 0 to 100. If it is meant, write "${most}%".`,
    );
  }
  for (const [index, { id, testing }] of flag.rules.entries()) {
    if (testing)
      yield warning(
        'testing_rule',
        pathOf('rules', index, 'testing'),
        `rule ${id} is a testing rule`,
        'Remove it once testing is over.',
      );
  }
  for (const [index, required] of (flag.requires ?? []).entries()) {
    if (document.flags.has(required)) continue;
    const message = `it requires "${required}", which is not in this document${didYouMean(required, document.flags.keys())}`;
    yield warning(
      'unknown_prerequisite',
      pathOf('requires', index),
      message,
      'The flag stays off unless another source has it.',
    );
  }
  const { expires, owner } = flag.meta;
  if (expires !== undefined && parseInstant(expires) <= now) {
    yield warning(
      'expired',
      ['flags', key, 'meta', 'expires'],
      `the flag expired on ${expires.slice(0, 10)}`,
      `${owner ? `Ask ${owner} to remove` : 'Remove'} it, or move the date.`,
    );
  }
}

function rawAt({ flags }: CheckedDocument, [, key, ...rest]: Warning['path']): unknown {
  return rest.reduce<unknown>(getOwn, flags.get(String(key))?.raw);
}
