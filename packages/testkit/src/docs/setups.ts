import { standIn } from '../stand-in.ts';
import { startRedis } from '../stores.ts';
import { s3Environment } from './s3.ts';

type Setup = (folder: string) => Promise<Record<string, string>>;

const SETUPS: Record<string, Setup> = {
  'docs/maintenance.md': async () => ({ BYPASS_SECRET: 'a-secret-of-at-least-thirty-two-characters' }),
  'docs/panel.md': async () => ({ HEADGATE_TOKEN: 'a-token-for-the-samples' }),
  'docs/redis.md': async () => ({ REDIS_URL: (await startRedis()).url }),
  'docs/records.md': s3Environment,
  'docs/network.md': async () => ({
    FLAGS_URL: (await standIn(() => ({ flags: { beta: true } }))).url,
    FLAGS_TOKEN: 'a-token',
  }),
};

/**
 * Starts what a page's samples need around them, inside the page's test, in whose folder it may write.
 * Gives the environment variables that the samples read.
 */
export async function setUp(page: string, folder: string): Promise<Record<string, string> | undefined> {
  const vendor = /^docs\/vendors\/(.+)\.md$/.exec(page)?.[1];
  if (vendor === undefined) return SETUPS[page]?.(folder);
  return ((await import(`./vendors/${vendor}.ts`)) as { setup: Setup }).setup(folder);
}
