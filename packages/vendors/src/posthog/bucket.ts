import { createHash } from 'node:crypto';

/** PostHog's hash: the first 60 bits of SHA-1, as a fraction. */
export function fraction(text: string): number {
  return Number.parseInt(createHash('sha1').update(text).digest('hex').slice(0, 15), 16) / 2 ** 60;
}

/** A caller with no id is outside every percentage below 100. */
export function isInside(percentage: number, prefix: string, id: string | undefined): boolean {
  return percentage >= 100 || (id !== undefined && fraction(prefix + id) <= percentage / 100);
}
