import { keepToken } from './api.js';
import { field } from './controls.js';
import { fill, h } from './dom.js';
import { brand } from './frame.js';
import { errorNotice } from './notices.js';
import { decoded } from './route.js';
import { refresh } from './state.js';

/** Takes `#token=…` out of the address, so that it is not bookmarked or shared. True if there was one. */
export function takeTokenFromAddress() {
  const token = /^#token=(.+)/.exec(location.hash)?.[1];
  if (token === undefined) return false;
  keepToken(decoded(token), '');
  history.replaceState(null, '', location.pathname + location.search);
  return true;
}

export function signInForm() {
  const token = h('input', { type: 'password', required: true, autocomplete: 'current-password' });
  const name = h('input', { maxlength: 100, autocomplete: 'username', placeholder: 'Goes in the history' });
  const refusal = h('div');
  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    keepToken(token.value.trim(), name.value.trim());
    void refresh();
  }
  return {
    node: h(
      'main',
      'sign-in',
      h(
        'form',
        { class: 'card stack', submit },
        brand(),
        h('h1', {}, 'Sign in to the control panel'),
        field('Token', token),
        field('Your name (optional)', name),
        refusal,
        h('button', 'primary', 'Sign in'),
        h('p', 'muted small', 'The token is kept until you close this tab.'),
      ),
    ),
    /** @param {unknown} error */
    show(error) {
      if (error) fill(refusal, errorNotice(error));
      token.select();
      token.focus();
    },
  };
}
