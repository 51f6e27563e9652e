// Libraries that few apps need, but that must be there at once when a flag does. Only `require` loads late and
// synchronously, and only in a CommonJS file do Node, Jest and every bundler agree on what it means.

function once(load) {
  let library;
  return () => (library ??= load());
}

exports.loadIpaddr = once(() => require('ipaddr.js'));
exports.loadLruCache = once(() => require('lru-cache').LRUCache);
exports.loadRe2 = once(() => require('re2js').RE2JS);
exports.loadVersionRange = once(() => require('semver/classes/range.js'));
