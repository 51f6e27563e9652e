/** @import { View } from './state.js' */
import { forgetToken, hasToken } from './api.js';
import { badge, button, select, tabLinks } from './controls.js';
import { fill, h, painter } from './dom.js';
import { maintenanceBanner, maintenanceSwitch } from './maintenance.js';
import { errorNotice, problemList } from './notices.js';
import { linkTo, route } from './route.js';
import { canWrite, pickEnvironment, refresh, state } from './state.js';

const PAGES = { flags: 'Flags', segments: 'Segments', history: 'History', 'clean-up': 'Clean-up' };
const CONNECTIONS = { connecting: 'Connecting', live: 'Live', stale: 'Stale', offline: 'Offline' };
const MAX_PROBLEMS = 5;

export const brand = () =>
  h('div', 'brand', h('img', { src: 'logo.svg', alt: '', width: 26, height: 26 }), 'Headgate');

function signOut() {
  forgetToken();
  location.reload();
}

function tools() {
  const { environment, environments } = state.overview;
  /** @param {string} name */
  const pick = (name) => {
    pickEnvironment(name);
    void refresh();
  };
  return h(
    'div',
    'row tools',
    h(
      'label',
      'environment',
      h('span', {}, 'Environment'),
      select(environments, environment, pick, { 'aria-label': 'Environment' }),
    ),
    maintenanceSwitch(),
  );
}

function account() {
  const { access, store } = state.overview;
  return h(
    'div',
    'row',
    !access.write && badge('Read-only', 'warn'),
    h('span', { class: 'actor muted', title: `${access.actor}, on ${store}` }, access.actor),
    hasToken() && button('Sign out', signOut, { class: 'quiet' }),
  );
}

/** @param {typeof state.connection} connection */
function warnings(connection) {
  // The problems of a flag are shown on the flag.
  const problems = state.overview.problems.filter(({ path }) => path[0] !== 'flags').slice(0, MAX_PROBLEMS);
  const doubt =
    connection === 'offline' ? 'The connection is lost. Reconnecting' : 'The flags cannot be read';
  return h(
    'div',
    {},
    maintenanceBanner(),
    /offline|stale/.test(connection) &&
      h(
        'div',
        'banner',
        h('p', {}, `${doubt}. What you see may be out of date.`),
        state.failure !== undefined && errorNotice(state.failure),
      ),
    problems.length > 0 && h('div', 'banner', problemList(problems)),
  );
}

/** The bar and banners above every page. @returns {View} */
export function frame() {
  const nav = h('nav', { class: 'tabs', 'aria-label': 'Pages' });
  const status = h('span', { role: 'status', 'aria-label': 'Connection' });
  const [toolsSlot, accountSlot, banners] = [h('div', 'tools-slot'), h('div'), h('div')];
  const paintTools = painter(toolsSlot, tools);
  const paintAccount = painter(accountSlot, account);
  const paintBanners = painter(banners, () => warnings(connection()));
  const connection = () => (state.connection === 'live' && state.failure ? 'stale' : state.connection);
  let page = '';
  return {
    node: h(
      'header',
      {},
      h('div', 'bar', brand(), nav, toolsSlot, h('div', 'row account', status, accountSlot)),
      banners,
    ),
    update() {
      const { environment, environments, maintenance, access, problems, revision } = state.overview;
      if (page !== route().page) {
        ({ page } = route());
        fill(
          nav,
          tabLinks(Object.entries(PAGES).map(([name, label]) => [label, linkTo(name), name === page])),
        );
      }
      status.className = `badge dot ${connection()}`;
      if (status.textContent !== CONNECTIONS[connection()]) status.textContent = CONNECTIONS[connection()];
      paintTools(revision ? [[environment, environments, maintenance.on, canWrite()]] : []);
      paintAccount(revision ? [access] : []);
      paintBanners([[environment, maintenance, problems, connection(), String(state.failure), canWrite()]]);
    },
  };
}
