import { standIn } from '../../stand-in.ts';

export async function setup(): Promise<Record<string, string>> {
  const filters = {
    groups: [
      { properties: [{ type: 'person', key: 'plan', operator: 'exact', value: ['pro'] }], variant: 'b' },
    ],
    multivariate: { variants: ['a', 'b'].map((key) => ({ key, rollout_percentage: 50 })) },
  };
  const { url } = await standIn(({ method }) =>
    method === 'POST'
      ? { flags: { checkout: { enabled: true, variant: 'b' } } }
      : { flags: [{ key: 'checkout', active: true, filters }] },
  );
  return { POSTHOG_URL: url, POSTHOG_PROJECT_KEY: 'phc_sample', POSTHOG_SECRET_KEY: 'phs_sample' };
}
