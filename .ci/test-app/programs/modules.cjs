module.exports = {
  assert: require('node:assert/strict'),
  fs: require('node:fs'),
  control: require('@headgate/control'),
  core: require('@headgate/core'),
  hono: require('@headgate/hono'),
  redis: require('@headgate/redis'),
  telemetry: require('@headgate/telemetry'),
  vendors: require('@headgate/vendors'),
  Hono: require('hono').Hono,
};
