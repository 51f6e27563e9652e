import type { Location, Path, Problem } from '../base/errors.ts';

/** What the parser knows about a document that its data no longer shows. */
export interface Origin {
  /** Where a path, or the nearest part of it that exists, was written. */
  locate(path: Path): Location;
  /** Duplicate keys, numbers that lost digits, files that could not be parsed. */
  readonly problems: readonly Problem[];
}
