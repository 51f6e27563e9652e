/**
 * What a page's samples need around them. Each runs inside the page's test, in whose folder it may write,
 * and gives the environment variables that the samples read.
 */
export const SETUPS: Record<string, (folder: string) => Promise<Record<string, string>>> = {
  'docs/maintenance.md': async () => ({ BYPASS_SECRET: 'a-secret-of-at-least-thirty-two-characters' }),
};
