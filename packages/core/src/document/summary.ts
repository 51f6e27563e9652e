import { show } from '../base/json.ts';
import type { Flag, Percentage } from '../evaluation/definition.ts';
import { percentageAt } from '../evaluation/rollout.ts';

/**
 * `off` serves false to everyone, `killed` has `enabled: false`, and `targeted` depends on who asks.
 * @internal
 */
export type FlagState = 'on' | 'off' | 'targeted' | 'killed';

/** @internal */
export function stateOf({
  killed,
  rules,
  overrides,
  requires = [],
  percentage,
  default: { value },
}: Flag): FlagState {
  if (killed) return 'killed';
  if (rules.length + overrides.length + requires.length > 0 || (percentage && percentage !== 100))
    return 'targeted';
  return value === false && percentage !== 100 ? 'off' : 'on';
}

const MAX_RULES_NAMED = 3;

/**
 * Who gets what, on one line: `staff 100%, us-paid 25%, else 1%`.
 * @internal
 */
export function rolloutOf(flag: Flag, now: number): string {
  const share = (percentage: Percentage = 100): string =>
    `${Number(percentageAt(percentage, now).toFixed(2))}%${typeof percentage === 'object' ? ' (ramp)' : ''}`;
  const rules = flag.rules.map(({ id, percentage, split, serve }) => {
    const served = split
      ? split.map(({ variant, weight }) => `${variant}:${weight}`).join(' ')
      : serve.value === true
        ? ''
        : (serve.variant ?? show(serve.value));
    return [id, served, served && percentage === undefined ? '' : share(percentage)]
      .filter(Boolean)
      .join(' ');
  });
  const { length: overrides } = flag.overrides;
  const parts = [
    ...(overrides > 0 ? [`${overrides} override${overrides === 1 ? '' : 's'}`] : []),
    ...(rules.length > MAX_RULES_NAMED ? [`${rules.length} rules`] : rules),
  ];
  const rest =
    flag.percentage === undefined
      ? (flag.default.variant ?? show(flag.default.value))
      : share(flag.percentage);
  return [...parts, parts.length > 0 ? `else ${rest}` : rest].join(', ');
}
