import { h } from './dom.js';
import { differences, isRecord, pathText, same } from './json.js';

const MAX_LINES = 30;
const MAX_LENGTH = 600;

/** @param {unknown} value */
function shown(value) {
  const text = JSON.stringify(value, undefined, 1).replace(/\n */g, ' ');
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** Of a list that grew or shrank, only the items that came or went. @param {unknown} value @param {unknown} other */
function unmatched(value, other) {
  if (!Array.isArray(value) || !Array.isArray(other)) return value === undefined ? [] : [value];
  const kept = value.filter((each) => other.some((its) => same(each, its)));
  const keptThere = other.filter((each) => value.some((its) => same(each, its)));
  return same(kept, keptThere) ? value.filter((each) => !kept.includes(each)) : [value];
}

/** Each field that differs, with its old and new value. @param {unknown} before @param {unknown} after */
export function diffView(before, after) {
  /** A bare constant is short for its default. @param {unknown} value */
  const fieldsOf = (value) => (isRecord(value) ? value : value === undefined ? {} : { default: value });
  const lines = differences(fieldsOf(before), fieldsOf(after));
  return h(
    'ul',
    'diff',
    lines.slice(0, MAX_LINES).map((line) => {
      const [removed, added] = [unmatched(line.before, line.after), unmatched(line.after, line.before)];
      return h(
        'li',
        {},
        h('span', 'muted', pathText(line.path)),
        removed.map((each) => h('del', {}, shown(each))),
        removed.length > 0 && added.length > 0 && h('span', 'muted', '→'),
        added.map((each) => h('ins', {}, shown(each))),
      );
    }),
    lines.length > MAX_LINES && h('li', 'muted', `and ${lines.length - MAX_LINES} more`),
  );
}

/** What each side has done to the same definition. @param {unknown} base @param {unknown} theirs @param {unknown} mine */
export function sideBySide(base, theirs, mine) {
  /** @param {string} title @param {unknown} value @param {string} missing */
  const side = (title, value, missing) =>
    h(
      'div',
      { class: 'card side', role: 'group', 'aria-label': title },
      h('h3', {}, title),
      value === undefined ? h('p', 'muted', missing) : diffView(base, value),
    );
  return h('div', 'columns', side('Theirs', theirs, 'Removed'), side('Yours', mine, 'Not valid JSON yet'));
}
