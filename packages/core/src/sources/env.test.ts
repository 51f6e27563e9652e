import { startClient } from '@headgate/testkit/clients';
import { describe, expect, it, vi } from 'vitest';
import { envSource, memorySource, withPrefix } from '../entries/index.ts';

const over = (flags, env, options) => startClient([memorySource({ flags }), envSource({ env, ...options })]);

describe('envSource', () => {
  it.each(['FEATURE_FLAG_IS_BETA_UI', 'FEATURE_FLAG_IS_BETA_U_I'])(
    'sets isBetaUI by %s, defined or not',
    async (name) => {
      vi.stubEnv(name, 'true');
      for (const flags of [{ isBetaUI: false }, {}]) {
        expect((await over(flags)).features.explain('isBetaUI')).toMatchObject({
          enabled: true,
          source: 'env',
        });
      }
      vi.unstubAllEnvs();
    },
  );

  it.each([
    [false, '1', true],
    [true, ' Off ', false],
    [5, '0', 0],
    ['a', 'true', 'true'],
    ['a', '007', '007'],
    [{ default: { max: 1 } }, '{"max":2}', { max: 2 }],
    [{ default: { enabled: false, max: 1 } }, 'true', { enabled: true, max: 1 }],
    [{ variants: { a: 1, b: 2 }, defaultVariant: 'a' }, 'b', 2],
    [true, '', true],
    [undefined, 'off', false],
    [undefined, '12', 12],
    [undefined, '1.10', '1.10'],
    [undefined, '[1]', [1]],
  ])('over %j reads %j as %j', async (f, text, value) => {
    expect((await over({ f }, { FEATURE_FLAG_F: text })).features.getAll()).toEqual({ f: value });
  });

  it('ignores and reports text of the wrong type, without showing it', async () => {
    const { features, logs } = await over({ f: 5 }, { FEATURE_FLAG_F: 'hunter2' });
    expect(features.getValue('f', 0)).toBe(5);
    expect(logs).toEqual([
      'error: headgate: source "env": FEATURE_FLAG_F: is ignored: flag "f" is of type number',
    ]);
  });

  it('lets a later kill through, unless forced', async () => {
    for (const force of [false, true]) {
      const flags = memorySource({ flags: { f: false } });
      const { features, logs } = await startClient([
        flags,
        envSource({ env: { FEATURE_FLAG_F: 'true' }, force }),
      ]);
      expect(features.isEnabled('f')).toBe(true);
      flags.set('f', { enabled: false });
      expect(features.isEnabled('f')).toBe(force);
      expect(logs).toEqual([
        expect.stringContaining(force ? '"env" hides that' : 'is ignored: flag "f" is switched off'),
      ]);
    }
  });

  it('leaves prerequisites in force', async () => {
    const flags = { parent: { enabled: false }, child: { requires: ['parent'] } };
    expect((await over(flags, { FEATURE_FLAG_CHILD: 'on' })).features.explain('child').reason).toBe(
      'prerequisite_failed',
    );
  });

  it('reads the variables again on refresh, and tells only of real changes', async () => {
    const env = { FEATURE_FLAG_A: 'on', FEATURE_FLAG_B: 'on' };
    const { features } = await over({ a: false, b: false }, env);
    const listener = vi.fn();
    features.subscribe(listener);
    env.FEATURE_FLAG_B = 'off';
    await features.refresh();
    expect(listener.mock.calls).toEqual([[{ keys: ['b'] }]]);
  });
});

describe('withPrefix', () => {
  it("keeps keys apart, with each flag's buckets and prerequisites", async () => {
    const flags = { base: true, half: { percentage: 50, requires: ['base'] } };
    const billing = withPrefix('billing.', memorySource({ flags }));
    const { features } = await startClient([memorySource({ flags }), billing]);
    const answers = (key) => Array.from({ length: 200 }, (_, userId) => features.isEnabled(key, { userId }));
    expect(answers('billing.half')).toEqual(answers('half'));
    billing.set('base', false);
    expect([answers('billing.half').includes(true), answers('half').includes(true)]).toEqual([false, true]);
  });
});
