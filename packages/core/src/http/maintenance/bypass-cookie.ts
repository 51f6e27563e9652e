import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { invalidOption } from '../../base/errors.ts';
import { is, isText, mustBe, type OptionCheck, type OptionTable, readOptions } from '../../base/options.ts';
import type { BypassOptions } from './options.ts';

export const DEFAULT_COOKIE = 'maintenance_bypass';
const MIN_SECRET_LENGTH = 16;
/** Browsers keep no cookie for longer than 400 days. */
const MAX_AGE_SECONDS = 400 * 86_400;
const DOMAIN = /^\.?[a-z\d][\w-]*(?:\.[a-z\d][\w-]*)*$/i;
const MAX_DOMAIN_LENGTH = 253;

/** What `createBypassCookie` takes. */
export interface BypassCookieOptions {
  /** As in `bypass`. The first secret of a list signs. */
  readonly secret?: string | readonly string[] | undefined;
  /** The cookie's name, as in `bypass`. */
  readonly cookie?: string;
  /** Default: one hour. */
  readonly maxAgeSeconds?: number;
  /** `false` lets a browser send the cookie over plain HTTP. */
  readonly secure?: boolean;
  /** Shares the cookie with this domain and all under it, such as `example.com`. Default: only the host that set it. */
  readonly domain?: string | undefined;
}

/** What `createBypassCookie` gives. */
export interface BypassCookie {
  readonly name: string;
  readonly value: string;
  readonly expires: Date;
  /** The value for a `Set-Cookie` header. */
  readonly setCookie: string;
}

/** The check for the name of a header or cookie. */
export const fieldName: OptionCheck<string> = mustBe(
  'a name made of letters, digits, "_", "." and "-"',
  (name) => isText(name) && /^[\w.-]+$/.test(name),
);

const OPTIONS: OptionTable<BypassCookieOptions & Pick<BypassOptions, 'header' | 'addresses'>> = {
  secret: readSecrets,
  cookie: fieldName,
  maxAgeSeconds: mustBe(
    `a whole number from 1 to ${MAX_AGE_SECONDS}`,
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MAX_AGE_SECONDS,
  ),
  secure: is.unchecked,
  domain: mustBe(
    'a domain name in ASCII, with no scheme or port, such as "example.com"',
    (domain) => isText(domain) && domain.length <= MAX_DOMAIN_LENGTH && DOMAIN.test(domain),
  ),
  // These let the `bypass` object be passed as it is.
  header: is.unchecked,
  addresses: is.unchecked,
};

/**
 * Makes a cookie that lets a browser through maintenance until it expires. It does not contain the secret.
 *
 * @example
 * res.append('Set-Cookie', createBypassCookie({ secret, maxAgeSeconds: 1800 }).setCookie);
 */
export function createBypassCookie(options: BypassCookieOptions): BypassCookie {
  const {
    secret,
    cookie: name = DEFAULT_COOKIE,
    maxAgeSeconds = 3600,
    secure = true,
    domain,
  } = readOptions('createBypassCookie', options, OPTIONS);
  if (domain && /^__Host-/i.test(name)) {
    throw invalidOption('domain', 'left out for a cookie named "__Host-…", which a browser would drop');
  }
  const [signer] = readSecrets('secret', secret);
  const expiresAt = Date.now() + maxAgeSeconds * 1000;
  const value = cookieValue(signer, expiresAt);
  const scope = domain ? `Domain=${domain}; Path=/` : 'Path=/';
  const attributes = `Max-Age=${maxAgeSeconds}; ${scope}; HttpOnly; SameSite=Lax${secure ? '; Secure' : ''}`;
  return { name, value, expires: new Date(expiresAt), setCookie: `${name}=${value}; ${attributes}` };
}

/** Browsers can send one name for several domains. Each costs an HMAC, so only this many are tried. */
const MAX_COOKIES_TRIED = 4;

export function hasBypassCookie(header: string, name: string, secrets: readonly string[]): boolean {
  return header
    .split(';')
    .map((pair) => pair.trim())
    .filter((pair) => pair.startsWith(`${name}=`))
    .slice(0, MAX_COOKIES_TRIED)
    .some((pair) => {
      const value = pair.slice(name.length + 1);
      const expiresAt = Number.parseInt(value, 10);
      return (
        expiresAt > Date.now() && secrets.some((secret) => isSame(value, cookieValue(secret, expiresAt)))
      );
    });
}

function cookieValue(secret: string, expiresAt: number): string {
  const signature = createHmac('sha256', secret).update(`headgate-bypass:${expiresAt}`).digest('base64url');
  return `${expiresAt}.${signature}`;
}

/** Compares in constant time. Digests are of equal length, so the secret's length stays hidden too. */
export function isSame(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

export function readSecrets(option: string, secret: unknown): [string, ...string[]] {
  const secrets: unknown[] = [secret].flat();
  // A header cannot carry anything else, so a secret read with its trailing newline would never match.
  const isUsable = (text: unknown): boolean =>
    typeof text === 'string' && text.length >= MIN_SECRET_LENGTH && /^[!-~]([ -~]*[!-~])$/.test(text);
  if (secrets.length === 0 || !secrets.every(isUsable)) {
    throw invalidOption(
      option,
      `at least ${MIN_SECRET_LENGTH} printable ASCII characters with no white space at either end, or a list of such`,
    );
  }
  return secrets as [string, ...string[]];
}
