import { late } from '../base/late.ts';
import { requireRe2 } from '../base/libraries.cjs';

const loadRe2 = late(requireRe2);

/**
 * Compiles a regular expression (RE2 syntax) into a search that takes linear time, whatever the input.
 * Throws if the pattern is not valid. The engine is large, so it loads when the first pattern needs it.
 * @internal
 */
export function compilePattern(pattern: string, ignoreCase = false): (text: string) => boolean {
  const engine = loadRe2();
  const compiled = engine.compile(pattern, ignoreCase ? engine.CASE_INSENSITIVE : 0);
  return (text) => compiled.test(text);
}
