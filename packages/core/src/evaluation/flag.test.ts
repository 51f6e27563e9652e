import { clientOf } from '@headgate/testkit/clients';
import { afterEach, describe, expect, it, vi } from 'vitest';

const pro = [{ field: 'plan', operator: 'equals', value: 'pro' }];
const colours = { variants: { red: '#f00', blue: '#00f' }, defaultVariant: 'red' };
const decide = async (flag, context, environment = 'production') =>
  (await clientOf({ flags: { f: flag, on: true, off: false } }, { environment })).explain('f', context);

afterEach(() => vi.useRealTimers());

describe('a decision', () => {
  it.each([
    ['a bare value', 5, { value: 5, enabled: false, reason: 'static' }],
    ['a plain switch', { enabled: true }, { value: true, enabled: true, reason: 'static' }],
    ['nothing but meta', { meta: { owner: 'a' } }, { value: false }],
    ['a switch with empty rules', { enabled: true, rules: [] }, { value: false }],
    [
      'a switch targeted elsewhere',
      { enabled: true, environments: { test: { percentage: 5 } } },
      { value: false },
    ],
    ['an object that says enabled', { default: { enabled: true } }, { enabled: true }],
    [
      'a killed boolean',
      { enabled: false, default: true, rules: [{}] },
      { value: false, reason: 'disabled' },
    ],
    ['a killed value', { enabled: false, default: 'a' }, { value: 'a', reason: 'disabled' }],
    ['a killed object', { enabled: false, default: { enabled: true } }, { enabled: false }],
    ['offValue', { enabled: false, default: 1, offValue: 0 }, { value: 0 }],
    ['offVariant', { ...colours, enabled: false, offVariant: 'blue' }, { value: '#00f', variant: 'blue' }],
    ['a met prerequisite', { enabled: true, requires: ['on'] }, { enabled: true }],
    [
      'a failed prerequisite',
      { default: 1, offValue: 0, requires: ['on', 'off'] },
      { value: 0, reason: 'prerequisite_failed' },
    ],
    [
      'an unknown prerequisite',
      { enabled: true, requires: ['gone'] },
      { value: false, reason: 'prerequisite_failed' },
    ],
    [
      'a rule with no value',
      { rules: [{ id: 'r', conditions: pro }] },
      { value: true, reason: 'targeting_match', ruleId: 'r' },
    ],
    ['the first rule', { default: 0, rules: [{ value: 1 }, { value: 2 }] }, { value: 1, ruleId: 'rules[0]' }],
    [
      'a rule with a variant',
      { ...colours, rules: [{ variant: 'blue' }] },
      { value: '#00f', variant: 'blue' },
    ],
    [
      'outside a rule',
      { rules: [{ id: 'r', percentage: 0 }, {}], percentage: 100 },
      { value: false, reason: 'split', ruleId: 'r' },
    ],
    [
      'no rule',
      { rules: [{ conditions: [{ not: pro[0] }] }] },
      { value: false, reason: 'default', ruleId: undefined },
    ],
    ['the percentage', { percentage: 100 }, { value: true, reason: 'split' }],
    [
      'words in a boolean flag',
      { default: 'off', rules: [{ value: 'no', testing: true }, {}] },
      { value: true },
    ],
    ['words in a text flag', { default: 'off', rules: [{ value: 'on' }] }, { value: 'on' }],
  ])('for %s', async (_, flag, expected) => {
    expect(await decide(flag, { userId: 'u1', plan: 'pro' })).toMatchObject({
      key: 'f',
      source: 'memory',
      ...expected,
    });
  });

  it('takes the longest override, whatever its value, before any rule', async () => {
    const overrides = [
      { path: ['acme'], value: 1 },
      { path: ['acme', 'core', 7], value: 0 },
    ];
    const { getFeatureConfig, explain } = await clientOf({
      flags: { f: { default: 9, overrides, rules: [{ value: 5 }] } },
    });
    const paths = [
      ['acme', 'core', '7', 'x'],
      ['acme', 'core', 7],
      ['acme', 'core'],
      ['acme', null, 7],
      ['core'],
      [],
      undefined,
    ];
    expect(paths.map((path) => getFeatureConfig('f', path))).toEqual([0, 0, 1, 1, 5, 5, 5]);
    expect(explain('f', { hierarchy: ['acme'] }).reason).toBe('override');
    expect(getFeatureConfig('unknown', ['acme'])).toBeNull();
  });

  it('replaces fields by environment, but cannot undo a top-level kill', async () => {
    const flag = { ...colours, environments: { dev: { default: '#fff' }, test: { enabled: false } } };
    expect(await decide(flag, {}, 'dev')).toMatchObject({ value: '#fff', variant: undefined });
    expect(await decide(flag, {}, 'test')).toMatchObject({ reason: 'disabled' });
    expect(await decide(flag, {}, 'constructor')).toMatchObject({ variant: 'red', reason: 'static' });
    const revived = { enabled: false, environments: { dev: { enabled: true } } };
    expect(await decide(revived, {}, 'dev')).toMatchObject({ enabled: false, reason: 'disabled' });
  });

  it('skips testing rules unless asked', async () => {
    const flag = { rules: [{ testing: true }] };
    const answers = [{}, { includeTesting: 'true' }, { includeTesting: true }].map((context) =>
      decide(flag, context),
    );
    expect((await Promise.all(answers)).map((each) => each.enabled)).toEqual([false, false, true]);
  });

  it('applies a scheduled rule from its start until just before its end, on one clock reading for a caller', async () => {
    const features = await clientOf({
      flags: { f: { rules: [{ from: '2027-01-09T02:00:00Z', until: new Date('2027-01-09T03:00Z') }] } },
    });
    vi.useFakeTimers({ toFake: ['Date'] });
    const at = (time, checker = features) =>
      vi.setSystemTime(`2027-01-09T${time}Z`) && checker.isEnabled('f');
    expect(['01:59:59.999', '02:00', '02:59:59.999', '03:00'].map((time) => at(time))).toEqual([
      false,
      true,
      true,
      false,
    ]);
    const caller = features.forContext();
    expect([at('02:30', caller), at('04:00', caller)]).toEqual([true, true]);
  });

  it('attaches a payload to a flag of any type, unless it is off', async () => {
    const payload = { note: 'hi' };
    const flags = {
      on: { enabled: true, payload },
      text: { default: 'a', payload },
      off: { payload },
      killed: { enabled: false, default: 'a', payload },
    };
    const { getPayload } = await clientOf({ flags });
    expect([...Object.keys(flags), 'unknown'].map((key) => getPayload(key))).toEqual([
      payload,
      payload,
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('visits each prerequisite once, however many paths lead to it', async () => {
    const flags = { a30: true, b30: true };
    for (let level = 0; level < 30; level++) {
      flags[`a${level}`] = flags[`b${level}`] = {
        enabled: true,
        requires: [`a${level + 1}`, `b${level + 1}`],
      };
    }
    const { enabled, trace } = (await clientOf({ flags })).explain('a0');
    expect([enabled, trace.length]).toEqual([true, 61]);
  });

  it('explains itself step by step', async () => {
    const { explain } = await clientOf({
      segments: { staff: { conditions: [{ field: 'email', operator: 'endsWith', value: '@corp.example' }] } },
      flags: {
        f: {
          rules: [
            { id: 'staff', segment: 'staff' },
            { id: 'paid', conditions: pro, percentage: 100 },
          ],
        },
      },
    });
    expect(explain('f', { plan: 'pro' }).trace).toMatchObject([
      {
        step: 'rule',
        matched: false,
        steps: [
          {
            message: 'segment staff',
            steps: [{ message: 'email endsWith "@corp.example" (it is missing)' }],
          },
        ],
      },
      {
        step: 'rule',
        matched: true,
        message: 'rule paid',
        steps: [{ step: 'condition', field: 'plan', actual: 'pro', matched: true }],
      },
    ]);
  });
});
