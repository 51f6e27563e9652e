/** @import { Leaf } from './dom.js' */
/** @import { View } from './state.js' */
import { button } from './controls.js';
import { fill, h, painter } from './dom.js';
import { linkTo, route } from './route.js';
import { canWrite, state } from './state.js';

const PAGE_SIZE = 100;

/** A list that draws a page of rows at a time. @template Item @param {string} label @param {(item: Item) => Leaf} row */
export function boundedList(label, row) {
  const rows = h('ul', { class: 'rows', 'aria-label': label });
  const footer = h('span', 'muted small grow');
  /** @type {(items: { item: Item, setting: unknown }[]) => void} */
  const paint = painter(rows, ({ item }) => row(item));
  /** @type {readonly Item[]} */
  let all = [];
  let limit = PAGE_SIZE;
  const more = button('Show more', () => {
    limit += PAGE_SIZE;
    show(all);
  });
  /** @param {readonly Item[]} items @param {boolean} fromTheTop */
  function show(items, fromTheTop = false) {
    all = items;
    if (fromTheTop) limit = PAGE_SIZE;
    const setting = [state.overview.environment, canWrite()];
    paint(items.slice(0, limit).map((item) => ({ item, setting })));
    footer.textContent = items.length
      ? `Showing ${Math.min(limit, items.length)} of ${items.length.toLocaleString('en')}`
      : 'Nothing to show';
    more.hidden = items.length <= limit;
  }
  return { node: h('div', 'card list', rows, h('div', 'row list-end', footer, more)), show };
}

/** @param {string} page @param {string} key */
export const closeLink = (page, key) =>
  h('a', { class: 'close', href: linkTo(page), 'aria-label': `Close ${key}`, title: 'Close' }, '×');

/** A list beside the detail that the address names. @param {string} page @param {View} list @param {(key: string) => View} open @returns {View} */
export function withDetail(page, list, open) {
  const node = h('div', 'split', list.node);
  /** @type {{ key: string, view: View } | undefined} */
  let shown;
  return {
    node,
    update() {
      const { key } = route();
      const before = shown;
      if (key !== shown?.key) shown = key === undefined ? key : { key, view: open(key) };
      list.update();
      shown?.view.update();
      fill(node, list.node, shown?.view.node);
      if (shown === before) return;
      const origin = [...list.node.querySelectorAll('a')].find(
        ({ hash }) => hash === linkTo(page, before?.key ?? ''),
      );
      (shown?.view.node ?? origin)?.focus({ preventScroll: shown !== undefined });
    },
  };
}
