// What editing has in common across JSON, YAML and TOML.
import { getOwn, isRecord, type Span, sameJson } from '@headgate/core/internal';

export type { Span };

export interface Splice extends Span {
  readonly text: string;
}

export type Key = string | number;

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });
export const lineStart = (text: string, at: number): number =>
  at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
export const lineEnd = (text: string, at: number): number =>
  text.includes('\n', at) ? text.indexOf('\n', at) : text.length;

/** The space before `at`, if nothing else is before it on its line. */
export const indentAt = (text: string, at: number): string | undefined =>
  /^[ \t]*$/.exec(text.slice(lineStart(text, at), at))?.[0];

export const withoutLines = (text: string, { start, end }: Span): Splice => ({
  start: lineStart(text, start),
  end: Math.min(lineEnd(text, end) + 1, text.length),
  text: '',
});

export function applySplices(text: string, splices: readonly Splice[]): string {
  let done = 0;
  const parts = splices
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map(({ start, end, text: added }) => {
      const kept = text.slice(done, Math.max(done, start));
      done = Math.max(done, end);
      return kept + added;
    });
  return parts.join('') + text.slice(done);
}

/** How one object or list becomes another. Keys and indexes are those of the first. */
export interface Plan {
  readonly changed: readonly (readonly [key: Key, current: unknown, wanted: unknown])[];
  readonly removed: ReadonlySet<Key>;
  /** In a list, the key is the index before which the item goes. */
  readonly added: readonly (readonly [key: Key, value: unknown])[];
  /** An added key that goes before all the others, and not after them. */
  readonly leading?: Key | undefined;
}

/** The fields that hold kill switches. */
const MAY_LEAD = ['enabled', 'environments'];

function planList(current: readonly unknown[], wanted: readonly unknown[]): Plan {
  const shorter = Math.min(current.length, wanted.length);
  let head = 0;
  while (head < shorter && sameJson(current[head], wanted[head])) head++;
  let tail = 0;
  while (head + tail < shorter && sameJson(current.at(-1 - tail), wanted.at(-1 - tail))) tail++;
  const paired = shorter - tail;
  return {
    changed: current
      .slice(0, paired)
      .map((item, index) => [index, item, wanted[index]] as const)
      .filter(([, a, b]) => !sameJson(a, b)),
    removed: new Set([...current.keys()].slice(paired, current.length - tail)),
    added: wanted.slice(paired, wanted.length - tail).map((item) => [paired, item]),
  };
}

/** Undefined unless both are objects, or both are lists. */
export function planEdit(current: unknown, wanted: unknown): Plan | undefined {
  if (Array.isArray(current) && Array.isArray(wanted)) return planList(current, wanted);
  if (!isRecord(current) || !isRecord(wanted)) return undefined;
  const leading = MAY_LEAD.find((key) => Object.hasOwn(wanted, key) && Object.keys(wanted)[0] === key);
  return {
    leading,
    changed: Object.entries(current)
      .map(([key, value]) => [key, value, getOwn(wanted, key)] as const)
      .filter(([, a, b]) => b !== undefined && !sameJson(a, b)),
    removed: new Set(Object.keys(current).filter((key) => !Object.hasOwn(wanted, key))),
    added: Object.entries(wanted).filter(([key]) => !Object.hasOwn(current, key)),
  };
}
