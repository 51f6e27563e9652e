import { createRequire } from 'node:module';
import type { RE2JS } from 're2js';

let engine: typeof RE2JS | undefined;

/**
 * Compiles a regular expression (RE2 syntax) into a search that takes linear time, whatever the input.
 * Throws if the pattern is not valid. The engine is large, so it loads when the first pattern needs it.
 */
export function compilePattern(pattern: string, ignoreCase = false): (text: string) => boolean {
  engine ??= (createRequire(import.meta.url)('re2js') as { RE2JS: typeof RE2JS }).RE2JS;
  const compiled = engine.compile(pattern, ignoreCase ? engine.CASE_INSENSITIVE : 0);
  return (text) => compiled.test(text);
}
