/** @import { Child } from './dom.js' */
/** @import { Stored } from './draft.js' */
/** @import { Fields } from './json.js' */
/** @import { View } from './state.js' */
import { failedWith, pathTo } from './api.js';
import { button, field } from './controls.js';
import { reasonInput } from './dialog.js';
import { diffView, sideBySide } from './diff.js';
import { fill, h, painter } from './dom.js';
import { draftOf } from './draft.js';
import { isRecord } from './json.js';
import { errorNotice, reportWritten } from './notices.js';
import { canWrite, state, write } from './state.js';

/**
 * Controls change the draft in place, so fields that they do not show are kept. Then they call one of these.
 * @typedef {object} Form
 * @property {() => void} changed A value has changed.
 * @property {() => void} redraw Which controls there are has changed too.
 */

/**
 * @typedef {object} Subject
 * @property {'flags' | 'segments'} section
 * @property {string} key
 * @property {() => Stored} stored
 * @property {() => boolean} hasForm
 * @property {(definition: Fields, form: Form) => Child} form
 * @property {(before: unknown, after: unknown) => { action: string, fields: object } | undefined} [narrowEdit]
 */

/** Edits a flag or segment, as a form or as JSON. @param {Subject} subject @returns {View} */
export function editor({ section, key, stored, hasForm, form, narrowEdit }) {
  const path = pathTo(section, key);
  const draft = draftOf(path);
  const [modes, conflict, refusal, preview] = [h('div', 'modes'), h('div'), h('div'), h('div', 'preview')];
  const fields = h('fieldset', 'stack');
  const reason = reasonInput();
  reason.value = draft.reason;
  reason.addEventListener('input', () => {
    draft.reason = reason.value;
  });
  const saveButton = h('button', 'primary', 'Save');
  const footer = h(
    'div',
    'save-bar stack',
    refusal,
    preview,
    h('div', 'row bottom', field('Reason (optional)', reason), button('Discard', discard), saveButton),
  );
  const paintConflict = painter(conflict, conflictView);
  let wantsJson = false;
  let isSaving = false;
  let drawnFor = { environment: '', names: '' };

  const isBehind = () => !isSaving && draft.base?.revision !== stored()?.revision;

  function conflictView() {
    const keepMine = () => {
      draft.rebase(stored(), draft.base?.definition);
      redraw();
    };
    return h(
      'div',
      { class: 'notice warn stack', role: 'group', 'aria-label': 'Conflict' },
      h(
        'p',
        { role: 'alert' },
        h('strong', {}, `${key} was ${stored() ? 'changed' : 'removed'} while you were editing. `),
        'Nothing of yours has been saved.',
      ),
      sideBySide(draft.base?.definition, stored()?.definition, draft.value),
      h(
        'div',
        'row wrap',
        button('Use theirs', discard),
        button('Put my edits on top', keepMine, { disabled: draft.value === undefined }),
      ),
    );
  }

  function changed() {
    const isConflict = draft.isDirty && isBehind();
    const isNewConflict = isConflict && !conflict.hasChildNodes();
    paintConflict(isConflict ? [[stored()?.revision, draft.value]] : []);
    footer.hidden = !draft.isDirty;
    saveButton.disabled = isConflict || isSaving || draft.value === undefined;
    fill(
      preview,
      isConflict
        ? button('Resolve the conflict to save', () => conflict.querySelector('button')?.focus(), {
            class: 'link',
          })
        : draft.value === undefined
          ? h('p', 'bad-text', 'This is not valid JSON yet.')
          : diffView(draft.base?.definition, draft.value),
    );
    if (isNewConflict) fill(refusal);
  }

  function jsonField() {
    const area = h('textarea', { rows: 18, spellcheck: 'false' }, draft.text);
    area.addEventListener('input', () => {
      draft.text = area.value;
      changed();
    });
    return field('Definition, for every environment', area);
  }

  function redraw() {
    const { value } = draft;
    const isJson = wantsJson || !hasForm() || !isRecord(value);
    /** @param {boolean} json */
    const choose = (json) => () => {
      wantsJson = json || !isRecord(draft.value);
      redraw();
    };
    if (!isJson) draft.typed = undefined;
    fill(
      modes,
      button('Form', choose(false), { 'aria-pressed': !isJson, disabled: !hasForm() }),
      button('JSON', choose(true), { 'aria-pressed': isJson }),
    );
    fill(fields, isJson ? jsonField() : form(value, { changed, redraw }));
    fill(refusal);
    changed();
  }

  function discard() {
    draft.reset(stored());
    redraw();
    modes.querySelector('button')?.focus({ preventScroll: true });
  }

  /** @param {boolean} asWritten Skips the narrow route, and with it the check that the edit has an effect. */
  async function save(asWritten) {
    const definition = structuredClone(draft.value);
    const narrow = asWritten ? undefined : narrowEdit?.(draft.base?.definition, definition);
    const body = { ...(narrow?.fields ?? { definition }), reason: draft.reason };
    isSaving = true;
    changed();
    try {
      const written = await write(
        narrow ? 'POST' : 'PUT',
        narrow ? `${path}/${narrow.action}` : path,
        body,
        draft.base?.revision,
      );
      reportWritten(`Saved ${key}`, written, true);
      draft.rebase(stored(), definition);
      draft.reason = '';
      reason.value = '';
      isSaving = false;
      redraw();
    } catch (error) {
      isSaving = false;
      changed();
      if (isBehind()) return conflict.querySelector('button')?.focus();
      fill(
        refusal,
        errorNotice(error, failedWith(error, 'no_effect') && button('Save anyway', () => save(true))),
      );
    }
  }

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    if (draft.isDirty) void save(false);
  }

  const node = h('form', { class: 'editor stack', submit }, conflict, modes, fields, footer);
  return {
    node,
    update() {
      const { environment, segments } = state.overview;
      const follows = !draft.isDirty && isBehind();
      if (follows) draft.reset(stored());
      const names = JSON.stringify(segments.map(({ name }) => name));
      // New segments wait while there is a draft, whose controls may hold half-typed text.
      const isOutdated = environment !== drawnFor.environment || (!draft.isDirty && names !== drawnFor.names);
      node.hidden = !stored() && !draft.isDirty;
      fields.disabled = !canWrite();
      if (!follows && !isOutdated) return changed();
      drawnFor = { environment, names };
      redraw();
    },
  };
}
