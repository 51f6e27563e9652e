/** @import { Form } from './editor.js' */
/** @import { Fields } from './json.js' */
import { button, iconButton, select, textInput } from './controls.js';
import { h } from './dom.js';
import { isRecord, listOf, parsed, put, same } from './json.js';
import { state } from './state.js';

const OPERATORS = Object.entries({
  equals: 'equals',
  notEquals: 'does not equal',
  in: 'is one of',
  notIn: 'is not one of',
  contains: 'contains',
  startsWith: 'starts with',
  endsWith: 'ends with',
  gt: '>',
  gte: '≥',
  lt: '<',
  lte: '≤',
  semver: 'is in version range',
  before: 'is before',
  after: 'is after',
  matches: 'matches pattern',
  cidr: 'is in network',
  exists: 'exists',
});
const TAKES_LIST = /^(in|notIn)$/;
const TAKES_TEXTS = /^(contains|startsWith|endsWith|matches|cidr)$/;
const HAS_CASE = /^(equals|notEquals|in|notIn|contains|startsWith|endsWith|matches)$/;

/** Only what prints back the same becomes a number, so `007` and `1.10` stay text. @param {string} text */
function scalarOf(text) {
  const value = parsed(text);
  return typeof value === 'string' || (/^(number|boolean)$/.test(typeof value) && String(value) === text)
    ? value
    : text;
}

/** @param {string} text @param {string} operator */
function valueFrom(text, operator) {
  const json = parsed(text);
  if (TAKES_LIST.test(operator))
    return Array.isArray(json)
      ? json
      : text
          .split(',')
          .map((each) => each.trim())
          .filter(Boolean)
          .map(scalarOf);
  if (TAKES_TEXTS.test(operator))
    return Array.isArray(json) && json.every((each) => typeof each === 'string') ? json : text;
  return operator === 'semver' ? text : scalarOf(text);
}

/** Plain text where that reads back as the same value, else JSON. @param {unknown} value @param {string} operator */
function textFrom(value, operator) {
  const plain = Array.isArray(value) ? value.join(', ') : String(value ?? '');
  return value === undefined || same(valueFrom(plain, operator), value) ? plain : JSON.stringify(value);
}

/** @param {Fields} condition @param {Form} form */
function comparison(condition, form) {
  const operator = String(condition.operator);
  /** @param {string} name @param {unknown} value */
  const set = (name, value) => {
    put(condition, name, value);
    form.changed();
  };
  const value = textInput(
    textFrom(condition.value, operator),
    (text) => set('value', valueFrom(text, operator)),
    {
      'aria-label': 'Value',
      class: 'grow',
      placeholder: TAKES_LIST.test(operator) ? 'one, two' : 'value',
      hidden: operator === 'exists',
    },
  );
  /** @param {string} next */
  function choose(next) {
    const staysList = Array.isArray(condition.value) && (TAKES_LIST.test(next) || TAKES_TEXTS.test(next));
    condition.operator = next;
    if (!staysList) put(condition, 'value', next === 'exists' ? undefined : valueFrom(value.value, next));
    if (!HAS_CASE.test(next)) delete condition.ignoreCase;
    form.redraw();
  }
  const switchCase = () => {
    put(condition, 'ignoreCase', condition.ignoreCase ? undefined : true);
    form.redraw();
  };
  return [
    textInput(String(condition.field), (text) => set('field', text), {
      'aria-label': 'Attribute',
      placeholder: 'attribute',
      required: true,
    }),
    select(OPERATORS, operator, choose, { 'aria-label': 'Operator' }),
    value,
    HAS_CASE.test(operator) &&
      button('Aa', switchCase, {
        class: 'icon case',
        'aria-label': 'Ignore case',
        title: 'Ignore case',
        'aria-pressed': Boolean(condition.ignoreCase),
      }),
  ];
}

/** @param {unknown} condition @returns {string} */
export function describe(condition) {
  if (!isRecord(condition)) return JSON.stringify(condition);
  const { field, operator, value, segment, all, any, not } = condition;
  if (segment !== undefined) return `in segment ${segment}`;
  if (not !== undefined) return `not (${describe(not)})`;
  if (all || any)
    return `(${listOf(all ?? any)
      .map(describe)
      .join(all ? ' and ' : ' or ')})`;
  return [field, OPERATORS.find(([name]) => name === operator)?.[1] ?? operator, JSON.stringify(value)]
    .join(' ')
    .trim();
}

export const segmentNames = () => state.overview.segments.map(({ name }) => name);

/** Rows for `holder.conditions`. Groups are shown in words and left as they are. @param {Fields} holder @param {Form} form */
export function conditionRows(holder, form) {
  const conditions = listOf(holder.conditions);
  return conditions.map((condition, index) => {
    const remove = () => {
      conditions.splice(index, 1);
      form.redraw();
    };
    return h(
      'div',
      { class: 'line', role: 'group', 'aria-label': `Condition ${index + 1}` },
      h('span', 'word', index === 0 && holder.segment === undefined ? 'If' : 'and'),
      h(
        'div',
        'row grow condition',
        isRecord(condition) && condition.field !== undefined
          ? comparison(condition, form)
          : h('code', { class: 'grow nested', title: 'Edit this one as JSON' }, describe(condition)),
        iconButton('×', 'Remove condition', remove),
      ),
    );
  });
}

/** @param {Fields} holder @param {Form} form */
export const addConditionButton = (holder, form) =>
  button(
    'Add condition',
    () => {
      holder.conditions = [...listOf(holder.conditions), { field: '', operator: 'equals', value: '' }];
      form.redraw();
    },
    { class: 'link' },
  );
