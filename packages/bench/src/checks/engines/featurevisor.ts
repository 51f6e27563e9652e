import { createInstance } from '@featurevisor/sdk';
import { type Engine, LISTED_IDS, STAFF_SUFFIX, type User } from '../workload.ts';

const when = (attribute: string, operator: string, value: unknown): object => ({
  attribute,
  operator,
  value,
});
const flag = (...rules: [segments: string, percent: number][]): object => ({
  bucketBy: 'userId',
  traffic: rules.map(([segments, percent]) => ({
    key: segments,
    segments,
    percentage: percent * 1000,
    allocation: [],
  })),
});

export async function start(): Promise<Engine<User>> {
  const segments = {
    staff: { conditions: [when('email', 'endsWith', STAFF_SUFFIX)] },
    pro: { conditions: [when('plan', 'equals', 'pro')] },
    team: { conditions: [when('country', 'equals', 'US'), when('plan', 'equals', 'team')] },
    listed: { conditions: [when('userId', 'in', LISTED_IDS)] },
  };
  const features = {
    constant: flag(['*', 100]),
    rollout: flag(['*', 25]),
    rules: flag(['staff', 100], ['pro', 50], ['team', 10]),
    list: flag(['listed', 100]),
  };
  const client = createInstance({
    datafile: { schemaVersion: '2', revision: '1', segments, features } as never,
    logLevel: 'error',
  });
  return { contextOf: (user) => user, isEnabled: (key, context) => client.isEnabled(key, context) };
}
