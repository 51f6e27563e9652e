import { standIn } from '../../stand-in.ts';

export async function setup(): Promise<Record<string, string>> {
  const service = await standIn(() => ({
    flags: {
      checkout: { enabled: true, targeting: [{ priority: 1, segment_key: 'pros', rollout_percentage: 50 }] },
    },
    segments: { pros: [{ attribute: 'plan', operator: 'equals', value: 'pro' }] },
  }));
  return { FLAGGY_URL: service.url, FLAGGY_API_KEY: 'flaggy-secret' };
}
