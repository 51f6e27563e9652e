import { createFeatures, type FlagDocument, memorySource } from '@headgate/core';
import { type Engine, LISTED_IDS, STAFF_SUFFIX, type User } from '../workload.ts';

export const document: FlagDocument = {
  flags: {
    constant: true,
    rollout: { percentage: 25 },
    rules: {
      rules: [
        { conditions: [{ field: 'email', operator: 'endsWith', value: STAFF_SUFFIX }] },
        { conditions: [{ field: 'plan', operator: 'equals', value: 'pro' }], percentage: 50 },
        {
          conditions: [
            { field: 'country', operator: 'equals', value: 'US' },
            { field: 'plan', operator: 'equals', value: 'team' },
          ],
          percentage: 10,
        },
      ],
    },
    list: { rules: [{ conditions: [{ field: 'userId', operator: 'in', value: LISTED_IDS }] }] },
  },
};

export async function start(): Promise<Engine<User>> {
  const features = await createFeatures({ sources: [memorySource(document)] });
  return { contextOf: (user) => user, isEnabled: (flag, context) => features.isEnabled(flag, context) };
}
