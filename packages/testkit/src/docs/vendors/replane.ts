import { standIn } from '../../stand-in.ts';

export async function setup(): Promise<Record<string, string>> {
  const overrides = [
    { name: 'pro', value: 99, conditions: [{ operator: 'equals', property: 'plan', value: 'pro' }] },
  ];
  const service = await standIn((_, response) => {
    service.openStream(response);
    service.send({ type: 'init', configs: [{ name: 'limit', value: 10, overrides }] });
  });
  return { REPLANE_URL: service.url, REPLANE_SDK_KEY: 'rp_test' };
}
