import { FlagdCore } from '@openfeature/flagd-core';
import { type Engine, LISTED_IDS, STAFF_SUFFIX } from '../workload.ts';

const flag = (defaultVariant: string, targeting?: object): object => ({
  state: 'ENABLED',
  variants: { on: true, off: false },
  defaultVariant,
  targeting,
});
const percent = (share: number): object => ({
  fractional: [
    ['on', share],
    ['off', 100 - share],
  ],
});
const is = (field: string, value: string): object => ({ '==': [{ var: field }, value] });

export async function start(): Promise<Engine<Record<string, string>>> {
  const core = new FlagdCore();
  const rules = [
    [{ ends_with: [{ var: 'email' }, STAFF_SUFFIX] }, 'on'],
    [is('plan', 'pro'), percent(50)],
    [{ and: [is('country', 'US'), is('plan', 'team')] }, percent(10)],
  ];
  const flags = {
    constant: flag('on'),
    rollout: flag('off', percent(25)),
    rules: flag('off', { if: [...rules.flat(), 'off'] }),
    list: flag('off', { if: [{ in: [{ var: 'targetingKey' }, LISTED_IDS] }, 'on', 'off'] }),
  };
  core.setConfigurations(JSON.stringify({ flags }));
  return {
    contextOf: ({ userId, email, plan, country }) => ({ targetingKey: userId, email, plan, country }),
    isEnabled: (key, context) => core.resolveBooleanEvaluation(key, false, context).value,
  };
}
