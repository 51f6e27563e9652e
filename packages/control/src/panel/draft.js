import { merged, parsed, pretty, same } from './json.js';

/** @typedef {{ revision: string, definition: unknown } | undefined} Stored */

/** A definition that is being edited, and the stored one that it began as. */
export class Draft {
  /** @type {Stored} */
  base;
  /** @type {unknown} */
  value;
  /** What was typed as JSON. While it does not parse, `value` is undefined. @type {string | undefined} */
  typed;
  reason = '';

  get isDirty() {
    return !same(this.base?.definition, this.value);
  }

  get text() {
    return this.typed ?? pretty(this.value);
  }

  set text(text) {
    this.typed = text;
    this.value = parsed(text);
  }

  /** @param {Stored} stored */
  reset(stored) {
    this.base = stored;
    this.value = structuredClone(stored?.definition);
    this.typed = undefined;
  }

  /** Moves onto `stored`, with the edits that were made since `from`. @param {Stored} stored @param {unknown} from */
  rebase(stored, from) {
    this.base = stored;
    if (this.value === undefined) return;
    this.value = merged(from, this.value, stored?.definition);
    this.typed = undefined;
  }
}

/** Drafts outlive their editors, so that looking at another flag loses nothing. @type {Map<string, Draft>} */
const drafts = new Map();

/** @param {string} path */
export function draftOf(path) {
  const draft = drafts.get(path) ?? new Draft();
  drafts.set(path, draft);
  return draft;
}

addEventListener('beforeunload', (event) => {
  if ([...drafts.values()].some(({ isDirty }) => isDirty)) event.preventDefault();
});
