// For tools that read and write flag documents without serving them.
export { defaultEnvironment } from '../client/options.ts';
export { formatPath, formatProblem, type Path } from '../errors.ts';
export { attributeReader } from '../evaluation/attributes.ts';
export { compileConditions, describeComparison } from '../evaluation/conditions.ts';
export { parseInstant } from '../evaluation/instants.ts';
export { percentageAt } from '../evaluation/rollout.ts';
export { FlagFiles } from '../formats/flag-files.ts';
export { decodeText, type Format, formatOf, type Parsed, parseText } from '../formats/parse.ts';
export { getOwn, isRecord, sameJson, setOwn, show } from '../json.ts';
export { didYouMean } from '../suggest.ts';
export { writeAtomically } from '../write-atomically.ts';
export { type AttributeKind, type AttributeUse, attributeUses, takesHash } from './attributes.ts';
export { type CheckedDocument, checkDocument } from './check-document.ts';
export { type FlagByEnvironment, flagIn } from './check-flag.ts';
export type { Comparison, Condition, Flag, Layer, Percentage, Rule, Served } from './definition.ts';
export { documentJsonSchema } from './json-schema.ts';
export { segmentsUsedBy, validPart } from './valid-part.ts';
