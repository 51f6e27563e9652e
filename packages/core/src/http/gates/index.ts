export { createGate, type Gate, type GateOptions, type GateTarget } from './gate.ts';
export {
  checkBranches,
  checkOptional,
  checkSettings,
  type FeatureConfigSettings,
  failureOf,
} from './settings.ts';
