import { distance } from 'fastest-levenshtein';

/** Searching more names than this for each mistake would make a large document's check quadratic. */
const MAX_CANDIDATES = 2000;

/**
 * `; did you mean "enabled"?` if one of `known` is close to `name`, else nothing.
 * @internal
 */
export function didYouMean(name: string, known: Iterable<string>): string {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.ceil(name.length / 3)) + 1;
  let seen = 0;
  for (const candidate of known) {
    if (++seen > MAX_CANDIDATES) break;
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const apart = distance(wanted, candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best === undefined ? '' : `; did you mean ${JSON.stringify(best)}?`;
}

const MAX_SUGGESTIONS = 50;

/** `didYouMean` for a list of mistakes. It suggests for the first few, so that a long list takes linear time. */
export function suggester(): typeof didYouMean {
  let left = MAX_SUGGESTIONS;
  return (name, known) => (left-- > 0 ? didYouMean(name, known) : '');
}
