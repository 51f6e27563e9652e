import { standIn } from '../../stand-in.ts';

export async function setup(): Promise<Record<string, string>> {
  const checkout = {
    key: 'checkout',
    variationType: 'boolean',
    isEnabled: true,
    variations: [
      { id: 'on', value: 'true' },
      { id: 'off', value: 'false' },
    ],
    disabledVariationId: 'off',
    targetUsers: [{ keyIds: ['u1'], variationId: 'on' }],
    rules: [],
    fallthrough: { variations: [{ id: 'off', rollout: [0, 1] }] },
  };
  const service = await standIn(() => ({
    data: { eventType: 'full', featureFlags: [checkout], segments: [] },
  }));
  return { FEATBIT_URL: service.url, FEATBIT_SDK_KEY: 'server-secret' };
}
