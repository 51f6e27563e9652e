/** @import { LoggedChange, LogEntry } from '../store/log-entry.ts' */
/** @import { View } from './state.js' */
import { exchange, failedWith, pathTo } from './api.js';
import { badge, button, checkField } from './controls.js';
import { ask } from './dialog.js';
import { diffView } from './diff.js';
import { fill, h, painter } from './dom.js';
import { pretty } from './json.js';
import { errorNotice, reportWritten } from './notices.js';
import { linkTo } from './route.js';
import { canWrite, state, write } from './state.js';
import { localTime } from './time.js';

const PAGE_SIZE = 25;
const MAX_CHANGES = 10;
const TONES = new Map([
  ['off', 'killed'],
  ['on', 'on'],
  ['rollout', 'targeted'],
  ['maintenance on', 'warn'],
]);

/** @param {readonly LoggedChange[]} changes */
const changeList = (changes) =>
  h(
    'div',
    'changes',
    changes
      .slice(0, MAX_CHANGES)
      .map(({ path: [section, key], before, after }) =>
        h(
          'div',
          {},
          h(
            'p',
            'row wrap',
            key === undefined
              ? section
              : h('a', { href: linkTo(section, key) }, section === 'segments' ? `segment ${key}` : key),
            h('span', 'muted small', before === undefined && 'added', after === undefined && 'removed'),
          ),
          key === undefined ? diffView({ [section]: before }, { [section]: after }) : diffView(before, after),
        ),
      ),
    changes.length > MAX_CHANGES && h('p', 'muted', `and ${changes.length - MAX_CHANGES} more`),
  );

/** @param {LogEntry} entry */
function revert({ id, changes }) {
  const force = h('input', { type: 'checkbox' });
  const offer = checkField('Revert anyway, and lose the later changes', force);
  offer.hidden = true;
  ask({
    title: 'Revert this change?',
    body: [
      changeList(changes.map(({ path, before, after }) => ({ path, before: after, after: before }))),
      offer,
    ],
    action: 'Revert',
    async submit(reason) {
      try {
        reportWritten(
          'Reverted',
          await write('POST', pathTo('log', id, 'revert'), { reason, force: force.checked }),
        );
      } catch (error) {
        if (failedWith(error, 'conflict')) offer.hidden = false;
        throw error;
      }
    },
  });
}

/** @param {LogEntry} entry @param {string | undefined} key */
function entryView(entry, key) {
  const { id, at, actor, action, reason, environment, reverts, evidence, changes } = entry;
  const own = changes.filter(({ path }) => key === undefined || path[1] === key);
  return h(
    'li',
    'entry',
    h(
      'div',
      'row',
      h(
        'div',
        'row wrap grow',
        badge(action, TONES.get(action)),
        h('strong', {}, actor),
        environment && `in ${environment}`,
        h('span', 'muted small', localTime(at), ` · ${id}`, reverts && ` · reverts ${reverts}`),
      ),
      canWrite() && button('Revert…', () => revert(entry), { class: 'quiet' }),
    ),
    reason && h('blockquote', {}, reason),
    changeList(own),
    own.length < changes.length && h('p', 'muted small', `With ${changes.length - own.length} other changes`),
    evidence !== undefined && h('details', {}, h('summary', {}, 'Evidence'), h('pre', {}, pretty(evidence))),
  );
}

/** The change log, or one flag's part of it. @param {string} [key] @returns {View} */
export function historyView(key) {
  const list = h('ul', { class: 'rows', 'aria-label': 'Changes' });
  const end = h('div', 'list-end');
  /** @type {(entries: LogEntry[]) => void} */
  const paint = painter(list, (entry) => entryView(entry, key));
  const older = button('Show older', () => load(true));
  /** @type {LogEntry[]} */
  let entries = [];
  let hasOlder = false;
  let loading = Promise.resolve();
  /** @type {unknown} */
  let loadedFor;

  /** @param {boolean} isOlder */
  async function fetchPage(isOlder) {
    const before = isOlder && entries.at(-1)?.id;
    const query = new URLSearchParams({
      limit: String(PAGE_SIZE),
      ...(key && { key }),
      ...(before && { before }),
    });
    const { answer, headers } = await exchange('GET', `log?${query}`);
    const page = /** @type {LogEntry[]} */ (answer);
    const isCutShort = headers.get('link')?.includes('rel="next"') === true;
    // Older pages stay, unless so much is new that there would be a gap above them.
    const known = isOlder ? -1 : page.findIndex(({ id }) => id === entries[0]?.id);
    if (known === -1) hasOlder = isCutShort || page.length === PAGE_SIZE;
    entries = isOlder ? [...entries, ...page] : known === -1 ? page : [...page.slice(0, known), ...entries];
    paint(entries);
    fill(
      end,
      hasOlder
        ? older
        : h('p', 'muted small', entries.length > 0 ? 'The log begins here' : 'No changes are logged'),
    );
  }

  /** @param {boolean} isOlder */
  function load(isOlder) {
    loading = loading
      .then(() => fetchPage(isOlder))
      .catch((error) =>
        fill(
          end,
          errorNotice(
            error,
            button('Try again', () => load(isOlder)),
          ),
        ),
      );
  }

  return {
    node: h('div', 'card list', list, end),
    update() {
      if (loadedFor !== state.overview) load(false);
      loadedFor = state.overview;
    },
  };
}

/** @returns {View} */
export function historyPage() {
  const { node, update } = historyView();
  return {
    node: h(
      'section',
      'page narrow stack',
      h('h1', {}, 'History'),
      h('p', 'muted', 'Every logged change in every environment, newest first.'),
      node,
    ),
    update,
  };
}
