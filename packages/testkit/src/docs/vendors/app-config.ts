import { onTestFinished } from 'vitest';
import { appConfigAgent } from '../../app-config-agent.ts';

export async function setup(): Promise<Record<string, string>> {
  const { url, close } = await appConfigAgent({
    application: 'shop',
    environment: 'production',
    profile: 'flags',
    flags: {
      search: { enabled: true, limit: 20 },
      banner: ({ plan }) =>
        plan === 'pro' ? { _variant: 'paid', enabled: true } : { _variant: 'rest', enabled: false },
    },
  }).listen();
  onTestFinished(close);
  return { APPCONFIG_AGENT_URL: url };
}
