/** @import { FlagOverview } from '../admin/overview.ts' */
/** @import { View } from './state.js' */
import { pathTo } from './api.js';
import { button, tabLinks } from './controls.js';
import { ask } from './dialog.js';
import { fill, h, painter } from './dom.js';
import { editor } from './editor.js';
import { explainView } from './explain.js';
import { historyView } from './history.js';
import { closeLink } from './lists.js';
import { problemList, reportWritten } from './notices.js';
import { linkTo, route } from './route.js';
import { canWrite, flagNamed, state, write } from './state.js';
import { isOn, stateBadge, switchOff, switchOn } from './switches.js';
import { narrowEdit, targetingForm } from './targeting.js';
import { ago } from './time.js';

/** @param {FlagOverview} flag */
export function archive({ key, revision }) {
  ask({
    title: `Archive ${key}?`,
    body: [
      h(
        'p',
        {},
        'It is removed from every environment: gates on it close, and checks give their fallback. The history can bring it back.',
      ),
    ],
    action: 'Archive',
    isDangerous: true,
    submit: async (reason) =>
      reportWritten(
        `Archived ${key}`,
        await write('DELETE', pathTo('flags', key), { reason }, revision),
        true,
      ),
  });
}

/** @param {FlagOverview} flag */
function actions(flag) {
  const { environment } = state.overview;
  return h(
    'fieldset',
    { class: 'row wrap', disabled: !canWrite() },
    !isOn(flag) && button('Switch on…', () => switchOn(flag), { class: 'primary' }),
    !flag.killedEverywhere && button('Switch off everywhere', () => switchOff(flag), { class: 'danger' }),
    isOn(flag) && button(`Switch off in ${environment} only`, () => switchOff(flag, environment)),
    button('Archive…', () => archive(flag), { class: 'quiet push' }),
  );
}

/** @param {string} key */
function heading(key) {
  const flag = flagNamed(key);
  const title = h(
    'div',
    'row',
    h('div', 'row wrap grow', h('h2', {}, key), flag && stateBadge(flag)),
    closeLink('flags', key),
  );
  if (!flag)
    return h(
      'div',
      'stack',
      title,
      h('p', 'muted', 'There is no such flag. If it was archived, its history can bring it back.'),
    );
  const { meta = {}, changed, type } = flag;
  const facts = Object.entries({
    Owner: meta.owner,
    Kind: meta.kind,
    Type: type,
    [flag.expired ? 'Expired' : 'Expires']: meta.expires,
    Ticket: meta.ticket,
    Tags: meta.tags?.join(', '),
    Changed: changed && `${ago(changed.at)} by ${changed.actor}`,
    Rollback: meta.rollback,
  });
  return h(
    'div',
    'stack',
    h('div', {}, title, meta.description && h('p', 'muted', meta.description)),
    h(
      'dl',
      'facts',
      facts.map(([name, value]) =>
        value ? h('div', {}, h('dt', {}, name), h('dd', {}, String(value))) : undefined,
      ),
    ),
    flag.state === 'invalid' &&
      h(
        'div',
        'notice bad',
        h(
          'p',
          {},
          'This flag is invalid. Running servers keep its last good definition, and still obey its kill switch.',
        ),
        problemList(flag.problems),
      ),
    actions(flag),
  );
}

/** @param {string} key @returns {View} */
export function flagDetail(key) {
  const targeting = editor({
    section: 'flags',
    key,
    stored: () => flagNamed(key),
    hasForm: () => flagNamed(key)?.type !== undefined,
    form: (definition, form) => targetingForm(definition, flagNamed(key)?.type ?? 'boolean', form),
    narrowEdit,
  });
  /** @type {[name: string, label: string, view: View][]} */
  const tabs = [
    ['targeting', 'Targeting', targeting],
    ['explain', 'Test a user', explainView(key)],
    ['history', 'History', historyView(key)],
  ];
  const [top, nav, body] = [
    h('div'),
    h('nav', { class: 'tabs', 'aria-label': 'Flag' }),
    h('div', 'detail-body'),
  ];
  const paintTop = painter(top, () => heading(key));
  let shown = '';
  return {
    node: h(
      'section',
      { class: 'detail', tabindex: -1, 'aria-label': `Flag ${key}` },
      h('div', 'detail-head', top, nav),
      body,
    ),
    update() {
      const { tab } = route();
      const flag = flagNamed(key);
      const view = tabs.find(([name]) => name === tab)?.[2] ?? targeting;
      paintTop([[flag, flag?.changed && ago(flag.changed.at), state.overview.environment, canWrite()]]);
      if (tab !== shown)
        fill(
          nav,
          tabLinks(tabs.map(([name, label, each]) => [label, linkTo('flags', key, name), each === view])),
        );
      shown = tab;
      fill(body, view.node);
      view.update();
    },
  };
}
