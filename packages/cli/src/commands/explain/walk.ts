import type { CheckedDocument, Condition, Flag } from '@headgate/core/internal';
import { overrideBranch } from '../../analysis/solver/branches.ts';
import {
  describeCondition,
  describeLimits,
  describeRest,
  describeRuleResult,
  describeServed,
} from '../../output/describe.ts';

/** A line of the rule walk or of a segment tree, and the lines under it. */
export interface Outline {
  readonly text: string;
  readonly parts?: readonly Outline[];
}

const MAX_OVERRIDES_SHOWN = 20;

/** The steps of a flag in the order in which it takes them, with segments opened up. */
export function walkOf(flag: Flag, segments: CheckedDocument['segments']): Outline[] {
  const opened = new Set<string>();
  const outline = (condition: Condition): Outline => {
    if ('field' in condition) return { text: describeCondition(condition) };
    if ('not' in condition) return { text: 'not', parts: [outline(condition.not)] };
    if ('all' in condition) return { text: 'all of', parts: condition.all.map(outline) };
    if ('any' in condition) return { text: 'any of', parts: condition.any.map(outline) };
    if (opened.has(condition.segment)) return { text: `${describeCondition(condition)} (see above)` };
    opened.add(condition.segment);
    return {
      text: describeCondition(condition),
      parts: segments.get(condition.segment)?.checked?.conditions.map(outline),
    };
  };
  const off = describeServed(flag.off);
  const hidden = flag.overrides.length - MAX_OVERRIDES_SHOWN;
  return [
    ...(flag.killed ? [{ text: `switched off: ${off}` }] : []),
    ...(flag.requires ?? []).map((key) => ({ text: `unless ${key} is enabled: ${off}` })),
    ...flag.overrides
      .slice(0, MAX_OVERRIDES_SHOWN)
      .map(({ path, serve }) => ({ text: `${overrideBranch(path)}: ${describeServed(serve)}` })),
    ...(hidden > 0 ? [{ text: `and ${hidden} more overrides` }] : []),
    ...flag.rules.map((rule) => ({
      text: `rule ${rule.id}: ${describeRuleResult(rule)}`,
      parts: [...describeLimits(rule).map((text) => ({ text })), ...rule.conditions.map(outline)],
    })),
    { text: `otherwise: ${describeRest(flag)}` },
  ];
}

export function renderOutline(parts: readonly Outline[], indent: string): string[] {
  return parts.flatMap(({ text, parts: inner = [] }, index) => {
    const isLast = index === parts.length - 1;
    return [
      `${indent}${isLast ? '└' : '├'} ${text}`,
      ...renderOutline(inner, `${indent}${isLast ? ' ' : '│'} `),
    ];
  });
}
