import { GrowthBookClient, type UserContext } from '@growthbook/growthbook';
import { type Engine, LISTED_IDS, STAFF_SUFFIX } from '../workload.ts';
import { loopbackUrl } from './loopback.ts';

const rule = (condition: object, coverage?: number): object => ({
  condition,
  coverage,
  force: true,
  hashAttribute: 'id',
  hashVersion: 2,
});
const flag = (...rules: object[]): object => ({ defaultValue: false, rules });

export async function start(): Promise<Engine<UserContext>> {
  const features = {
    constant: { defaultValue: true },
    rollout: flag(rule({}, 0.25)),
    rules: flag(
      rule({ email: { $regex: `${STAFF_SUFFIX.replace('.', '\\.')}$` } }),
      rule({ plan: 'pro' }, 0.5),
      rule({ country: 'US', plan: 'team' }, 0.1),
    ),
    list: flag(rule({ id: { $in: LISTED_IDS } })),
  };
  const client = new GrowthBookClient({ apiHost: await loopbackUrl() }).initSync({ payload: { features } });
  return {
    contextOf: ({ userId: id, email, plan, country }) => ({ attributes: { id, email, plan, country } }),
    isEnabled: (key, context) => client.isOn(key, context),
  };
}
