import type { IncomingHttpHeaders } from 'node:http';
import { memoryClient } from '@headgate/testkit/clients';
import { describe, expect, it } from 'vitest';

describe('a context', () => {
  it('may be typed by an interface, or hold header values', async () => {
    interface Account {
      plan: string;
    }
    const { features } = await memoryClient({
      a: { rules: [{ conditions: [{ field: 'plan', operator: 'exists' }] }], percentage: 99.99 },
    });
    const account: Account = { plan: 'pro' };
    const headers: IncomingHttpHeaders = { 'x-user': 'u1' };
    expect(features.isEnabled('a', account)).toBe(true);
    expect(features.isEnabled('a', { userId: headers['x-user'], hierarchy: [headers['x-org']] })).toBe(true);
    // @ts-expect-error a promise is a forgotten await
    expect(features.isEnabled('a', Promise.resolve(account))).toBe(false);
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
