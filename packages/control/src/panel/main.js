/** @import { View } from './state.js' */
import { failedWith, forgetToken, hasToken } from './api.js';
import { cleanUpPage } from './clean-up.js';
import { fill, h } from './dom.js';
import { flagsPage } from './flag-list.js';
import { frame } from './frame.js';
import { historyPage } from './history.js';
import { followChanges } from './live.js';
import { toasts } from './notices.js';
import { route } from './route.js';
import { segmentsPage } from './segments.js';
import { signInForm, takeTokenFromAddress } from './sign-in.js';
import { onChange, refresh, state } from './state.js';

const flags = flagsPage();
/** @type {Map<string, View>} */
const pages = new Map([
  ['segments', segmentsPage()],
  ['history', historyPage()],
  ['clean-up', cleanUpPage()],
]);
const header = frame();
const main = h('main');
const root = document.body.appendChild(h('div', 'app'));
/** @type {ReturnType<typeof signInForm> | undefined} */
let signIn;
/** @type {AbortController | undefined} */
let following;

function showSignIn() {
  following?.abort();
  following = undefined;
  const wasRefused = hasToken();
  forgetToken();
  signIn ??= signInForm();
  fill(root, signIn.node);
  signIn.show(wasRefused && state.failure);
}

function showPanel() {
  signIn = undefined;
  if (!following) {
    following = new AbortController();
    void followChanges(following.signal);
  }
  const { page, key } = route();
  const { revision, environment, maintenance } = state.overview;
  const view = revision ? (pages.get(page) ?? flags) : undefined;
  document.title = [maintenance.on && 'Maintenance', key, environment, 'Headgate']
    .filter(Boolean)
    .join(' · ');
  fill(root, header.node, main, toasts);
  fill(main, view?.node);
  header.update();
  view?.update();
}

function show() {
  if (failedWith(state.failure, 'unauthorized') || failedWith(state.failure, 'too_many_attempts'))
    showSignIn();
  else showPanel();
}

onChange(show);
addEventListener('hashchange', () => (takeTokenFromAddress() ? refresh() : root.hasChildNodes() && show()));
addEventListener('keydown', (event) => {
  const isTyping = event.target instanceof Element && event.target.closest('input, textarea, select, dialog');
  if (event.key !== '/' || event.ctrlKey || event.metaKey || isTyping || signIn) return;
  event.preventDefault();
  if (!flags.search.checkVisibility()) {
    history.pushState(null, '', '#/flags');
    show();
  }
  flags.search.focus();
  flags.search.select();
});
takeTokenFromAddress();
void refresh();
