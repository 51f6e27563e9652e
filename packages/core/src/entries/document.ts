// For tools that read and write flag documents. These names are released, so they stay; a new one goes in internal.ts.

export { formatPath, type Path } from '../base/errors.ts';
export { getOwn, isRecord, sameJson, setOwn, show } from '../base/json.ts';
export { didYouMean } from '../base/suggest.ts';
export { writeAtomically } from '../base/write-atomically.ts';
export { clientOn } from '../client/client-on.ts';
export { defaultEnvironment } from '../client/options.ts';
export { type CheckedDocument, checkDocument } from '../document/check-document.ts';
export { type FlagByEnvironment, flagIn } from '../document/check-flag.ts';
export { documentJsonSchema } from '../document/json-schema.ts';
export { segmentsUsedBy } from '../document/segments-used.ts';
export { type FlagState, rolloutOf, stateOf } from '../document/summary.ts';
export {
  type AttributeKind,
  type AttributeUse,
  attributeUses,
  takesHash,
} from '../evaluation/attribute-uses.ts';
export { attributeReader } from '../evaluation/attributes.ts';
export { describeComparison } from '../evaluation/comparison.ts';
export { compileConditions } from '../evaluation/conditions.ts';
export type {
  Comparison,
  Condition,
  Flag,
  Layer,
  Percentage,
  Rule,
  Served,
} from '../evaluation/definition.ts';
export { parseInstant } from '../evaluation/instants.ts';
export { percentageAt } from '../evaluation/rollout.ts';
export { FlagFiles } from '../formats/flag-files.ts';
export { decodeText, formatOf, type Parsed, parseText } from '../formats/parse.ts';
export type { Format } from '../formats/readers.ts';
export { readBoolean, saysOff } from '../formats/spellings.ts';
