export function requireIpaddr(): typeof import('ipaddr.js');
export function requireLruCache(): typeof import('lru-cache', { with: {
  'resolution-mode': 'import',
}}).LRUCache;
export function requireRe2(): typeof import('re2js').RE2JS;
export function requireVersionRange(): typeof import('semver/classes/range.js');
