import { standIn } from '../../stand-in.ts';

export async function setup(): Promise<Record<string, string>> {
  const spec = { default_value: false, rules: [{ value: true, percentage: 75 }] };
  const service = await standIn(() => ({
    etag: 'e1',
    config_flags: [{ name: 'config_flags/checkout', spec }],
  }));
  return { SYLPHX_URL: service.url, SYLPHX_KEY: 'sylphx-secret' };
}
