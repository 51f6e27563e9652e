import { compilePattern } from '@headgate/core/internal';
import type { Verdict } from './check.ts';

const TOKEN = /\\x[\da-fA-F]{2}|\\.|\[(?:\\.|[^\]\\])*\]|\(\?.?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gs;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|[dDsSwWfnrtv -/:;=?@[-`{-~])/g;
/** Text that the engines read differently. */
const UNPORTABLE_TEXT = /[\r\v\u0080-\uffff]/;
/** The service refuses patterns that compile to more than about twice this. A Unicode class costs 100. */
const MAX_COST = 10_000;
const MAX_NESTING = 32;

interface Term {
  cost: number;
  varies: boolean;
  anchored: boolean;
}

function isValid(pattern: string, flags?: string): boolean {
  try {
    return Boolean(new RegExp(pattern, flags));
  } catch {
    return false;
  }
}

function isPortableAtom(token: string): boolean {
  const bare = token.replace(ESCAPE, 'a');
  if (token.length === 1) return token !== '{';
  if (token[0] !== '[') return bare === 'a';
  return !/^\[\^?\]|.\[|&&|--|~~|\\/s.test(bare);
}

function repeat(term: Term, token: string): Term | undefined {
  const counts = { '*': '0,', '+': '1,', '?': '0,1' }[token.charAt(0)] ?? token.replace(/[{}?]/g, '');
  const [least = '', most = least] = counts.split(',');
  if (term.anchored || (term.varies && (most === '' || Number(most) > 1))) return undefined;
  const copies = most === '' ? Number(least) + 1 : Math.max(1, Number(most));
  return { cost: term.cost * copies, varies: term.varies || least !== most, anchored: false };
}

function join(terms: readonly Term[]): Term {
  return {
    cost: terms.reduce((sum, { cost }) => sum + cost, 0),
    varies: terms.some(({ varies }) => varies),
    anchored: terms.length === 0 || terms.some(({ anchored }) => anchored),
  };
}

/** Whether the pattern keeps to the syntax and size that PostHog's SDKs decide without the service. */
function isPortable(pattern: string): boolean {
  if (/[\u0080-\uffff]/.test(pattern)) return false;
  const outer: Term[][] = [];
  let terms: Term[] = [];
  let repeated = false;
  for (const [token] of pattern.matchAll(TOKEN)) {
    const stacked: boolean = repeated;
    repeated = /^([*+?]|\{.)/.test(token);
    if (repeated) {
      const last = terms.pop();
      // With nothing to repeat, `*` is invalid everywhere, while the service reads `{2}` as text.
      if (!last && token[0] !== '{') continue;
      const term = last && !stacked ? repeat(last, token) : undefined;
      if (!term) return false;
      terms.push(term);
    } else if (token === '(' || token === '(?:') {
      if (outer.push(terms) > MAX_NESTING) return false;
      terms = [];
    } else if (token === ')') {
      terms = [...(outer.pop() ?? []), join(terms)];
    } else if (token !== '|') {
      if (!isPortableAtom(token)) return false;
      const isWide = /^(\.|\[\^)|\\[dsw]/i.test(token);
      terms.push({ cost: isWide ? 100 : 1, varies: false, anchored: token === '^' || token === '$' });
    }
  }
  return join([...outer.flat(), ...terms]).cost <= MAX_COST;
}

/** `regex`, or `not_regex` where a match is not `wanted`. An invalid pattern is false for both. */
export function searches(pattern: string, wanted: boolean): (actual: unknown) => Verdict {
  if (pattern === '') return () => wanted;
  if (!isPortable(pattern)) return () => 'pattern';
  if (!isValid(pattern)) return () => false;
  // Only JavaScript's lenient mode accepts a class such as `[\w-.]`.
  if (pattern.match(TOKEN)?.some((token) => token[0] === '[' && !isValid(token, 'u'))) return () => 'pattern';
  try {
    const search = compilePattern(pattern);
    return (actual) => {
      const text = String(actual);
      return UNPORTABLE_TEXT.test(text) ? 'pattern' : search(text) === wanted;
    };
  } catch {
    return () => 'pattern';
  }
}
