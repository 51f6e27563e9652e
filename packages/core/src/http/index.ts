// What adapters are built from: the behaviour of gates, maintenance, probes and shutdown, for any framework.
export { engineOf } from '../client/engine.ts';
export type { ObservedRequest, WatchedResponse } from '../client/observer.ts';
export { RequestFeatures, requestFeaturesOf } from '../client/request-features.ts';
export type { Snapshot } from '../client/snapshot.ts';
export { invalidOption, messageOf } from '../errors.ts';
export { createLog, type Log } from '../log.ts';
export { checkOptionNames } from '../option-names.ts';
export {
  checkEndpoint,
  type Endpoint,
  type EndpointAnswer,
  type EndpointRequest,
  jsonAnswer,
  pathPartsOf,
  queryOf,
  readJson,
  withEtag,
} from './endpoint/endpoint.ts';
export { type EventSink, eventStream } from './endpoint/events.ts';
export { createFlagsEndpoint, type FlagsEndpointOptions } from './endpoint/flags-endpoint.ts';
export { nodeRequest, sendAnswer } from './endpoint/node.ts';
export { VisibleFlags, type VisibleFlagsOptions } from './endpoint/visible-flags.ts';
export { createGate, type Gate, type GateOptions, type GateTarget } from './gates/gate.ts';
export {
  checkBranches,
  checkOptional,
  checkSettings,
  type FeatureConfigSettings,
  failureOf,
} from './gates/settings.ts';
export type { Answer } from './maintenance/answer.ts';
export {
  type BypassCookie,
  type BypassCookieOptions,
  createBypassCookie,
} from './maintenance/bypass-cookie.ts';
export { exemptFromMaintenance, exemptionOf } from './maintenance/exemption.ts';
export { createMaintenance } from './maintenance/maintenance.ts';
export type {
  BypassOptions,
  MaintenanceNotice,
  MaintenanceOptions,
  RequestReader,
} from './maintenance/options.ts';
export { pathOf } from './maintenance/paths.ts';
export { createProbes, type HealthChecksOptions, type ReadinessCheck } from './probes/probes.ts';
export type { NodeServer } from './shutdown/connections.ts';
export { isDraining } from './shutdown/draining-mark.ts';
export type { GracefulShutdownOptions } from './shutdown/options.ts';
export type { ShutdownReport } from './shutdown/report.ts';
export { gracefulShutdown, Shutdown, type ShutdownHandle } from './shutdown/shutdown.ts';
