import type { CheckedDocument, Parsed } from '@headgate/core/internal';

/** A document as a command has read and checked it. */
export interface LoadedFlags extends Parsed {
  /** Where they came from, safe to show. */
  readonly name: string;
  readonly document: CheckedDocument;
}
