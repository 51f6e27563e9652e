import type { Verdict } from './check.ts';

type Version = readonly [major: number, minor: number, patch: number];
type Operator = (expected: unknown) => (actual: unknown) => Verdict;

const PART = /^(0|[1-9]\d*)$/;
const bare = (value: unknown): string => String(value).trim().replace(/^v/i, '');

/** Suffixes are ignored and missing parts are 0. */
function parseVersion(value: unknown): Version | undefined {
  const [major = '', minor, patch] = (bare(value).split(/[-+]/, 1)[0] ?? '').split('.', 3);
  const parts = [major, minor || '0', patch || '0'] as const;
  return parts.every((part) => PART.test(part)) ? [+parts[0], +parts[1], +parts[2]] : undefined;
}

const compare = (a: Version, b: Version): number => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];

function against(bound: Version | undefined, holds: (version: Version, bound: Version) => boolean) {
  return (actual: unknown): Verdict => {
    const version = parseVersion(actual);
    return version && bound ? holds(version, bound) : 'unknown';
  };
}

function ordered(holds: (order: number) => boolean): Operator {
  return (expected) => against(parseVersion(expected), (version, bound) => holds(compare(version, bound)));
}

/** At least `lower`, with the same first `fixed` parts. */
function within(lower: Version | undefined, fixed: number): (actual: unknown) => Verdict {
  return against(
    lower,
    (version, bound) =>
      compare(version, bound) >= 0 && bound.every((part, at) => at >= fixed || part === version[at]),
  );
}

export const VERSION_OPERATORS: Readonly<Record<string, Operator>> = {
  semver_eq: ordered((order) => order === 0),
  semver_neq: ordered((order) => order !== 0),
  semver_gt: ordered((order) => order > 0),
  semver_gte: ordered((order) => order >= 0),
  semver_lt: ordered((order) => order < 0),
  semver_lte: ordered((order) => order <= 0),
  semver_tilde: (expected) => within(parseVersion(expected), 2),
  semver_caret(expected) {
    const lower = parseVersion(expected);
    return within(lower, (lower?.findIndex((part) => part > 0) ?? 0) + 1 || 3);
  },
  semver_wildcard(expected) {
    const parts = bare(expected).replace(/\.\*$/, '').replace(/\*$/, '').split('.', 2);
    return within(
      parts.every((part) => PART.test(part)) ? parseVersion(parts.join('.')) : undefined,
      parts.length,
    );
  },
};
