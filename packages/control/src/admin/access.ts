import { createHash, timingSafeEqual } from 'node:crypto';
import { HeadgateError } from '@headgate/core';
import { type EndpointRequest, invalidOption, isRecord } from '@headgate/core/internal';
import { LRUCache } from 'lru-cache';

/** Who is asking, and whether they may write. Whoever has access may read. */
export interface Access {
  readonly actor: string;
  readonly write: boolean;
}

type Denied = false | null | undefined;

export interface AccessOptions<Native> {
  /** Reads and writes. With a token for each name, the change log says whose was used. */
  readonly token?: string | Readonly<Record<string, string>> | undefined;
  /** Only reads: for other services' `httpSource`. */
  readonly readToken?: string | undefined;
  /** Your own sign-in, given the framework's request. It is asked when no token fits. */
  readonly authorize?: ((request: Native) => Access | Denied | Promise<Access | Denied>) | undefined;
}

const MIN_TOKEN_LENGTH = 16;
/** A token this long is beyond guessing, so nobody can lock its holder out by guessing from the same address. */
const UNGUESSABLE_LENGTH = 32;
const MAX_FAILURES = 10;
export const LOCKOUT_SECONDS = 60;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function holdersOf({
  token,
  readToken,
}: Omit<AccessOptions<never>, 'authorize'>): { name?: string; write: boolean; digest: Buffer }[] {
  const holder = (
    option: string,
    secret: unknown,
    write: boolean,
    name?: string,
  ): ReturnType<typeof holdersOf>[number] => {
    if (typeof secret === 'string' && secret.length >= MIN_TOKEN_LENGTH && /^[!-~]+$/.test(secret))
      return { name, write, digest: digest(secret) };
    throw invalidOption(option, `at least ${MIN_TOKEN_LENGTH} ASCII characters with no spaces`);
  };
  const holders = [
    ...(isRecord(token)
      ? Object.entries(token).map(([name, secret]) => holder(`token.${name}`, secret, true, name))
      : token === undefined
        ? []
        : [holder('token', token, true)]),
    ...(readToken === undefined ? [] : [holder('readToken', readToken, false, 'reader')]),
  ];
  if (new Set(holders.map((each) => each.digest.toString('hex'))).size < holders.length)
    throw invalidOption('token', 'different from every other token');
  return holders;
}

/** The name that the holder of a shared token gives. It is marked, since nothing proves it. */
function declaredActor(request: EndpointRequest): string {
  const given = new URLSearchParams(`name=${request.header('headgate-actor') ?? ''}`).get('name');
  const name = given
    ?.replace(/\p{Cc}/gu, '')
    .trim()
    .slice(0, 100);
  return name ? `${name} (shared token)` : 'shared token';
}

/** Another site's page can make a browser send cookies, but not hide where the request came from. */
function isCrossSite(request: EndpointRequest): boolean {
  const site = request.header('sec-fetch-site');
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  const origin = request.header('origin');
  const host = request.header('host') ?? request.header(':authority');
  return origin !== undefined && (!URL.canParse(origin) || new URL(origin).host !== host);
}

/** Checks the options, and gives the function that admits a request or throws. */
export function accessCheck<Native>(
  options: AccessOptions<Native>,
): (request: EndpointRequest<Native>) => Promise<Access> {
  const { authorize } = options;
  const holders = holdersOf(options);
  if (holders.length === 0 && !authorize)
    throw new HeadgateError('invalid_option', 'The control panel needs a "token" or an "authorize" function');
  const failures = new LRUCache<string, number>({
    max: 10_000,
    ttl: LOCKOUT_SECONDS * 1000,
    noUpdateTTL: true,
  });

  return async (request) => {
    if (isCrossSite(request)) throw new HeadgateError('forbidden', 'Requests from other sites are refused');
    const { address = '' } = request;
    const credentials = request.header('authorization');
    const given = /^Bearer +(\S+)$/i.exec(credentials ?? '')?.[1] ?? '';
    const presented = digest(given);
    const holder = holders.find((each) => timingSafeEqual(each.digest, presented));
    const isLockedOut = credentials !== undefined && (failures.get(address) ?? 0) >= MAX_FAILURES;
    if (isLockedOut && !(holder && given.length >= UNGUESSABLE_LENGTH))
      throw new HeadgateError('too_many_attempts', 'Too many wrong credentials. Wait a minute');
    if (holder) return { actor: holder.name ?? declaredActor(request), write: holder.write };

    const access = await authorize?.(request.native);
    if (isRecord(access) && typeof access.actor === 'string' && access.actor !== '')
      return { actor: access.actor, write: access.write === true };
    if (access) throw new Error('authorize must give { actor, write }, or false');
    if (credentials !== undefined) failures.set(address, (failures.get(address) ?? 0) + 1);
    throw new HeadgateError(
      'unauthorized',
      credentials === undefined ? 'Sign in first' : 'The token is not valid',
    );
  };
}
