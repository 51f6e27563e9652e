import type { FlagDocument } from '@headgate/core';
import { checkInSteps, inSlices, type Steps } from '@headgate/core/internal';
import type { Held } from './backend.ts';
import { measureDocument } from './log-entry.ts';
import type { StoredFlags } from './types.ts';

export interface Checked {
  readonly flags: StoredFlags;
  /** Of the document as JSON. */
  readonly bytes: number;
  readonly exists: boolean;
}

function* check(held: Held | undefined, previous: Checked | undefined): Steps<Checked> {
  const { data = { flags: {} }, origin } = held ?? {};
  const document = yield* checkInSteps(data, origin, previous?.flags.document);
  const { revision, bytes } = yield* measureDocument(held?.data);
  const flags = { data: data as FlagDocument, revision, problems: document.problems, document, origin };
  return { flags, bytes, exists: held !== undefined };
}

/** Checks what a backend holds, a slice at a time. Definitions that have not changed are not checked again. */
export class CheckedFlags {
  #latest: { readonly held: Held | undefined; readonly checked: Checked } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  get isEmpty(): boolean {
    return this.#latest === undefined;
  }

  /** For some of the flags, which are not worth remembering. It waits for no other check. */
  ofPart(held: Held): Promise<Checked> {
    return inSlices(check(held, this.#latest?.checked));
  }

  of(held: Held | undefined): Promise<Checked> {
    const checking = this.#queue.then(async () => {
      const latest = this.#latest;
      if (latest && latest.held === held) return latest.checked;
      const checked = await inSlices(check(held, latest?.checked));
      this.#latest = { held, checked };
      return checked;
    });
    this.#queue = checking.catch(() => {});
    return checking;
  }
}
