import { standIn } from '../../stand-in.ts';

export async function setup(): Promise<Record<string, string>> {
  const theme = { default: 'light', acme: 'dark', 'acme#core#u1': 'solar' };
  const service = await standIn(() => ({ ordered_heirarchy: ['org', 'team', 'user'], features: { theme } }));
  return { FOFF_URL: service.url, FOFF_API_KEY: 'foff-secret' };
}
