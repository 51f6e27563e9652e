import { memoryClient } from '@headgate/testkit/clients';
import { describe, expect, it } from 'vitest';

describe('a context', () => {
  it('may hold header values, which can be missing', async () => {
    const { features } = await memoryClient({
      a: { rules: [{ conditions: [{ field: 'plan', operator: 'exists' }] }], percentage: 99.99 },
    });
    const headers = { 'x-user': 'u1' };
    expect(features.isEnabled('a', { plan: 'pro' })).toBe(true);
    expect(features.isEnabled('a', { userId: headers['x-user'], hierarchy: [headers['x-org']] })).toBe(true);
    expect(features.isEnabled('a', Promise.resolve({ plan: 'pro' }))).toBe(false);
  });

  it('whose getter throws does not make getFeatureConfig throw', async () => {
    const { features, logs } = await memoryClient({ a: { percentage: 50 } });
    const context = {
      get userId(): string {
        throw new Error('no session');
      },
    };
    expect(features.getFeatureConfig('a', ['acme'], context)).toBeNull();
    expect(logs).toEqual([expect.stringContaining('no session')]);
  });
});
