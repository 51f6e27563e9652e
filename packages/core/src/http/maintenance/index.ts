export { createProbes, type HealthChecksOptions, type ReadinessCheck } from '../probes/probes.ts';
export type { Answer } from './answer.ts';
export { type BypassCookie, type BypassCookieOptions, createBypassCookie } from './bypass-cookie.ts';
export { exemptFromMaintenance, exemptionOf } from './exemption.ts';
export { createMaintenance } from './maintenance.ts';
export type { BypassOptions, MaintenanceNotice, MaintenanceOptions, RequestReader } from './options.ts';
export { pathOf } from './paths.ts';
