export function loadIpaddr(): typeof import('ipaddr.js');
export function loadLruCache(): typeof import('lru-cache', { with: { 'resolution-mode': 'import' }}).LRUCache;
export function loadRe2(): typeof import('re2js').RE2JS;
export function loadVersionRange(): typeof import('semver/classes/range.js');
