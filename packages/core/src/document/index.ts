// For tools that read flag documents without serving them.
export { formatProblem } from '../errors.ts';
export { FlagFiles } from '../formats/flag-files.ts';
export { parseText } from '../formats/parse.ts';
export { type CheckedDocument, checkDocument } from './check-document.ts';
