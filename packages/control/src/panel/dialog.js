/** @import { Leaf } from './dom.js' */
import { button, field, select } from './controls.js';
import { fill, h, rememberFocus } from './dom.js';
import { errorNotice } from './notices.js';
import { state } from './state.js';

export const reasonInput = () =>
  h('input', { maxlength: 2000, autocomplete: 'off', placeholder: 'Goes in the history' });

/**
 * Asks before a change, and for its reason. It stays open to show a refusal.
 * @param {{ title: string, body: Leaf[], action: string, isDangerous?: boolean, submit(reason: string): Promise<unknown> }} question
 */
export function ask({ title, body, action, isDangerous, submit }) {
  const restoreFocus = rememberFocus(document.body);
  const reason = reasonInput();
  const refusal = h('div');
  const confirm = h('button', isDangerous ? 'primary danger' : 'primary', action);
  /** @param {Event} event */
  async function send(event) {
    event.preventDefault();
    confirm.disabled = true;
    try {
      await submit(reason.value);
      dialog.close();
    } catch (error) {
      fill(refusal, errorNotice(error));
    }
    confirm.disabled = false;
  }
  /** @type {HTMLDialogElement} */
  const dialog = h(
    'dialog',
    { 'aria-label': title },
    h(
      'form',
      { class: 'stack', submit: send },
      h('h2', {}, title),
      body,
      field('Reason (optional)', reason),
      refusal,
      h(
        'div',
        'row end',
        button('Cancel', () => dialog.close()),
        confirm,
      ),
    ),
  );
  dialog.addEventListener('close', () => {
    dialog.remove();
    restoreFocus();
  });
  document.body.append(dialog);
  dialog.showModal();
}

/** Where a change applies: at first in the picked environment, if there are others. @param {boolean} mustBeEverywhere */
export function scopeChoice(mustBeEverywhere) {
  const { environment, environments } = state.overview;
  /** @type {[string, string][]} */
  const options = [['', 'Every environment']];
  if (!mustBeEverywhere) options.push([environment, `Only ${environment}`]);
  const control = select(options, mustBeEverywhere || environments.length < 2 ? '' : environment);
  return { node: field('Where', control), control, environment: () => control.value || undefined };
}

/** @param {string | undefined} environment */
export const scopeText = (environment) =>
  environment === undefined ? 'in every environment' : `in ${environment} only`;
