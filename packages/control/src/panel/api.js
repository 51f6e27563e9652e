/** @import { Problem } from '@headgate/core' */
import { listOf, own, parsed } from './json.js';

const TOKEN = 'headgate-token';
const NAME = 'headgate-name';
const TIMEOUT_MS = 30_000;

export class ApiError extends Error {
  /** @param {number} status Zero if nothing answered. @param {unknown} body */
  constructor(status, body) {
    super(
      String(
        own(body, 'message') ?? `The server answered with status ${status}, and not as the admin API does`,
      ),
    );
    this.status = status;
    this.code = own(body, 'code');
    this.problems = /** @type {Problem[]} */ (listOf(own(body, 'problems')));
  }
}

/** @param {unknown} error @param {string} code */
export const failedWith = (error, code) => error instanceof ApiError && error.code === code;

export const hasToken = () => sessionStorage.getItem(TOKEN) !== null;

/** @param {string} token @param {string} name */
export function keepToken(token, name) {
  sessionStorage.setItem(TOKEN, token);
  sessionStorage.setItem(NAME, name);
}

export function forgetToken() {
  sessionStorage.removeItem(TOKEN);
  sessionStorage.removeItem(NAME);
}

export function credentials() {
  const headers = new Headers();
  const token = sessionStorage.getItem(TOKEN);
  const name = sessionStorage.getItem(NAME);
  // No token has other characters, and a header cannot carry them: the server then refuses it as any wrong one.
  if (token) headers.set('authorization', `Bearer ${token.replace(/[^!-~]/gu, '?')}`);
  if (name) headers.set('headgate-actor', encodeURIComponent(name));
  return headers;
}

/** A path under `api/`. @param {string[]} parts */
export const pathTo = (...parts) => parts.map(encodeURIComponent).join('/');

/**
 * @param {string} method @param {string} path @param {object} [body] @param {string} [revision] What a write is based on.
 * @returns {Promise<{ answer: unknown, headers: Headers }>}
 */
export async function exchange(method, path, body, revision) {
  const headers = credentials();
  if (body) headers.set('content-type', 'application/json');
  if (revision) headers.set('if-match', `"${revision}"`);
  const unanswered = () => {
    const doubt = method === 'GET' ? '' : '. Check the history before you try again';
    throw new ApiError(0, { message: `The server did not answer${doubt}` });
  };
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(`api/${path}`, { method, headers, body: JSON.stringify(body), signal }).catch(
    unanswered,
  );
  const answer = parsed(await response.text().catch(unanswered));
  if (!response.ok || answer === undefined) throw new ApiError(response.status, answer);
  return { answer, headers: response.headers };
}

/** The body of the answer. @param {Parameters<typeof exchange>} call */
export const request = async (...call) => (await exchange(...call)).answer;
