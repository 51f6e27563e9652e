import { once } from 'node:events';
import { type Context, InMemStorageProvider, Unleash } from 'unleash-client';
import { type Engine, LISTED_IDS, STAFF_SUFFIX } from '../workload.ts';
import { loopbackUrl } from './loopback.ts';

const when = (contextName: string, operator: string, values: string[]): object => ({
  contextName,
  operator,
  values,
  inverted: false,
});
const always = (...constraints: object[]): object => ({ name: 'default', parameters: {}, constraints });
const percent = (rollout: number, ...constraints: object[]): object => ({
  name: 'flexibleRollout',
  parameters: { rollout, stickiness: 'userId' },
  constraints,
});

export async function start(): Promise<Engine<Context>> {
  const flags = {
    constant: [always()],
    rollout: [percent(25)],
    rules: [
      always(when('email', 'STR_ENDS_WITH', [STAFF_SUFFIX])),
      percent(50, when('plan', 'IN', ['pro'])),
      percent(10, when('country', 'IN', ['US']), when('plan', 'IN', ['team'])),
    ],
    list: [always(when('userId', 'IN', LISTED_IDS))],
  };
  const data = Object.entries(flags).map(([name, strategies]) => ({ name, enabled: true, strategies }));
  const client = new Unleash({
    appName: 'bench',
    url: await loopbackUrl(),
    refreshInterval: 0,
    disableMetrics: true,
    storageProvider: new InMemStorageProvider(),
    bootstrap: { data: data as never },
  });
  await once(client, 'ready');
  return {
    contextOf: ({ userId, email, plan, country }) => ({ userId, properties: { email, plan, country } }),
    isEnabled: (key, context) => client.isEnabled(key, context),
  };
}
