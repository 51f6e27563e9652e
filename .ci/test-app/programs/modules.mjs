export { default as assert } from 'node:assert/strict';
export { default as fs } from 'node:fs';
export * as control from '@headgate/control';
export * as core from '@headgate/core';
export * as hono from '@headgate/hono';
export * as redis from '@headgate/redis';
export * as telemetry from '@headgate/telemetry';
export * as vendors from '@headgate/vendors';
export { Hono } from 'hono';
