import { standIn } from '../../stand-in.ts';

export async function setup(): Promise<Record<string, string>> {
  const service = await standIn(({ url, method, body }, response) => {
    if (url.pathname.endsWith('/stream')) return service.openStream(response);
    if (method === 'GET')
      return [{ key: 'reports', type: 'boolean', enabled: true, value: true, offValue: false }];
    const value = JSON.parse(body).attributes.plan === 'pro';
    const result = { key: 'reports', value, reason: value ? 'targeting_rule' : 'default' };
    return url.pathname.endsWith('/flags/evaluate') ? [result] : result;
  });
  return { FLAGIFY_API_URL: service.url, FLAGIFY_PUBLIC_KEY: 'pk_test_id_secret' };
}
