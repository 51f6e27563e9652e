import { pathTo } from './api.js';

/** `#/flags/new-checkout/history` @param {string[]} parts */
export const linkTo = (...parts) => `#/${pathTo(...parts)}`;

/** @param {string} text */
export function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function route() {
  const [, page, key, tab] = location.hash.split('/').map(decoded);
  return { page: page || 'flags', key: key || undefined, tab: tab || 'targeting' };
}
