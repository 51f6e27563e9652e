// Libraries that few apps need, but that must be there at once when a flag does. Only `require` loads late and
// synchronously, and only in a CommonJS file do Node, Jest and every bundler agree on what it means. See `late`.
exports.requireIpaddr = () => require('ipaddr.js');
exports.requireLruCache = () => require('lru-cache').LRUCache;
exports.requireRe2 = () => require('re2js').RE2JS;
exports.requireVersionRange = () => require('semver/classes/range.js');
