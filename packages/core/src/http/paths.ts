import { unescape as percentDecode } from 'node:querystring';

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;
const PLAIN_PATH = /^\/[^\s?#*]*$/;
const DOT_SEGMENT = /[/\\]\.\.?(?:[/\\;]|$)/;

/**
 * The undecoded path of a request target, which may be an absolute URL.
 * @internal
 */
export function pathOf(url: string): string {
  return url.replace(ORIGIN, '').split(/[?#]/, 1)[0] || '/';
}

/** The scheme and host of a request target. Empty unless it is an absolute URL. */
export function originOf(url: string): string {
  return ORIGIN.exec(url)?.[0] ?? '';
}

export function isPlainPath(path: unknown): path is string {
  return typeof path === 'string' && PLAIN_PATH.test(path);
}

/** Whether `compilePrefix` can take it: a path without parameters. */
export function isPrefix(path: unknown): path is string {
  return isPlainPath(path) && !path.includes('/:');
}

/** Matches strictly, because a match lets a request in: another spelling of an excepted path stays blocked. */
export function compileExceptions(except: readonly string[]): (path: string) => boolean {
  const prefixes = except.filter((entry) => entry.endsWith('/*')).map((entry) => entry.slice(0, -1));
  const whole = new Set(except.map((entry) => entry.replace(/\/\*$/, '')));
  return (path) =>
    whole.has(path) ||
    // A static file server or a proxy behind the prefix would resolve `..` to somewhere outside it.
    (prefixes.some((prefix) => path.startsWith(prefix)) && !DOT_SEGMENT.test(percentDecode(path)));
}

/** Matches loosely, because a miss lets a request in: routers can ignore case, escapes and extra slashes. */
export function compilePrefix(prefix: string): (path: string, mountPath: string) => boolean {
  const wanted = segmentsOf(prefix);
  if (wanted.length === 0) return () => true;
  return (path, mountPath) => {
    const actual = segmentsOf(path).slice(segmentsOf(mountPath).length);
    return wanted.every((segment, index) => segment === actual[index]);
  };
}

function segmentsOf(path: string): string[] {
  return path
    .split(/[/\\]/)
    .filter(Boolean)
    .map((segment) => percentDecode(segment.replace(/;.*/, '')).toLowerCase());
}
