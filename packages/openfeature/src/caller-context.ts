import type { Context } from '@headgate/core';
import { toOurContext } from './translation.ts';

/** A dotted key stands in for the nested attribute of that path, so claims are compared by their first part. */
const rootOf = (name: string): string => name.split('.')[0] as string;

/**
 * What a caller may add to the server's context: nothing that the server has named, even as undefined, so an
 * anonymous caller cannot claim an id. If the server's context failed, nothing at all.
 */
export function admissible(
  sent: Readonly<Record<string, unknown>>,
  server: Context | undefined,
  accept: readonly string[] | undefined,
): Context {
  if (server === undefined) return {};
  const taken = new Set(['includeTesting', ...Object.keys(server).map(rootOf)]);
  // `in` also sees a getter, as a class instance may have.
  const isFree = (root: string): boolean =>
    !taken.has(root) && !(root in server) && (accept?.includes(root) ?? true);
  return Object.fromEntries(Object.entries(toOurContext(sent)).filter(([name]) => isFree(rootOf(name))));
}
