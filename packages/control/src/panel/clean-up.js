/** @import { FlagOverview } from '../admin/overview.ts' */
/** @import { View } from './state.js' */
import { button } from './controls.js';
import { h } from './dom.js';
import { archive } from './flag-detail.js';
import { boundedList } from './lists.js';
import { linkTo } from './route.js';
import { canWrite, state } from './state.js';
import { stateBadge } from './switches.js';
import { ago, DAY_MS } from './time.js';

const STALE_DAYS = 90;

/** @param {FlagOverview} flag */
function row(flag) {
  const { key, meta, changed, expired } = flag;
  const facts = [
    meta?.owner ?? 'No owner',
    meta?.kind,
    expired && `expired ${meta?.expires}`,
    changed ? `changed ${ago(changed.at)} by ${changed.actor}` : 'no logged change',
  ];
  return h(
    'li',
    {},
    h(
      'div',
      'name grow',
      h('a', { href: linkTo('flags', key) }, key),
      h('p', 'muted small', facts.filter(Boolean).join(' · ')),
    ),
    stateBadge(flag),
    canWrite() && button('Archive…', () => archive(flag), { class: 'quiet', 'aria-label': `Archive ${key}` }),
  );
}

/** @param {string} title @param {string} meaning @param {(flag: FlagOverview) => boolean} holds @returns {View} */
function group(title, meaning, holds) {
  const list = boundedList(title, row);
  return {
    node: h('section', 'part', h('h2', {}, title), h('p', 'muted small', meaning), list.node),
    update: () => list.show(state.overview.flags.filter(holds)),
  };
}

/** @returns {View} */
export function cleanUpPage() {
  const groups = [
    group(
      'Expired',
      'Past the date in meta.expires. They still decide as before.',
      ({ expired }) => expired === true,
    ),
    group(
      `Unchanged for ${STALE_DAYS} days`,
      'Kill switches and ops flags may be meant to stay.',
      ({ expired, changed }) =>
        !expired && changed !== undefined && Date.now() - Date.parse(changed.at) >= STALE_DAYS * DAY_MS,
    ),
    group(
      'No logged change',
      'Their age is unknown: they were last written outside the log, or before its recent part.',
      ({ expired, changed }) => !expired && !changed,
    ),
  ];
  return {
    node: h(
      'section',
      'page narrow stack',
      h('h1', {}, 'Clean-up'),
      h(
        'p',
        'muted',
        'Flags that may have done their job. Take a flag out of the code before you archive it.',
      ),
      groups.map(({ node }) => node),
    ),
    update() {
      for (const each of groups) each.update();
    },
  };
}
