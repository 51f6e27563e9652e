import { basicLogger, init, type LDContext } from '@launchdarkly/node-server-sdk';
import { TestData } from '@launchdarkly/node-server-sdk/integrations';
import { type Engine, LISTED_IDS, STAFF_SUFFIX } from '../workload.ts';
import { loopbackUrl } from './loopback.ts';

const [ON, OFF] = [{ variation: 0 }, { variation: 1 }];
const percent = (share: number): object => ({
  rollout: {
    variations: [
      { ...ON, weight: share * 1000 },
      { ...OFF, weight: (100 - share) * 1000 },
    ],
  },
});
const when = (attribute: string, op: string, value: string): object => ({ attribute, op, values: [value] });

export async function start(): Promise<Engine<LDContext>> {
  const rules = [
    { id: 'a', clauses: [when('email', 'endsWith', STAFF_SUFFIX)], ...ON },
    { id: 'b', clauses: [when('plan', 'in', 'pro')], ...percent(50) },
    { id: 'c', clauses: [when('country', 'in', 'US'), when('plan', 'in', 'team')], ...percent(10) },
  ];
  const flags = {
    constant: { fallthrough: ON },
    rollout: { fallthrough: percent(25) },
    rules: { rules },
    list: { targets: [{ ...ON, values: LISTED_IDS }] },
  };
  const data = new TestData();
  const url = await loopbackUrl();
  const client = init('offline', {
    baseUri: url,
    streamUri: url,
    eventsUri: url,
    sendEvents: false,
    diagnosticOptOut: true,
    updateProcessor: data.getFactory(),
    logger: basicLogger({ level: 'none' }),
  });
  await client.waitForInitialization({ timeout: 10 });
  for (const [key, flag] of Object.entries(flags))
    await data.usePreconfiguredFlag({
      key,
      salt: key,
      version: 1,
      on: true,
      variations: [true, false],
      fallthrough: OFF,
      ...flag,
    });
  return {
    contextOf: ({ userId: key, email, plan, country }) => ({ kind: 'user', key, email, plan, country }),
    isEnabled: (key, context) => client.variation(key, context, false),
  };
}
