/** @import { Form } from './editor.js' */
/** @import { Fields } from './json.js' */
/** @import { Choices } from './values.js' */
import { addConditionButton, conditionRows, segmentNames } from './conditions.js';
import { button, iconButton, select, textInput } from './controls.js';
import { h } from './dom.js';
import { isRecord, listOf, own, put } from './json.js';
import { emptyValue, percentageControl, servedControl } from './values.js';

const SHOWN = new Set(['id', 'segment', 'conditions', 'value', 'variant', 'split', 'percentage']);

/** @param {unknown} rule @param {number} index */
export const ruleId = (rule, index) => String(own(rule, 'id') ?? `rules[${index}]`);

/** @param {Fields} rule @param {unknown[]} rules @param {Choices} choices @param {Form} form */
function ruleCard(rule, rules, choices, form) {
  const index = rules.indexOf(rule);
  const id = ruleId(rule, index);
  /** @param {number} [to] Without it, the rule is removed. */
  const move = (to) => () => {
    rules.splice(index, 1);
    if (to !== undefined) rules.splice(to, 0, rule);
    form.redraw();
  };
  /** @param {string} name @param {() => void} then @returns {(text: string) => void} */
  const set = (name, then) => (text) => {
    put(rule, name, text || undefined);
    then();
  };
  const kept = Object.entries(rule).filter(([name]) => !SHOWN.has(name));
  const segment = select(
    [['', 'Anyone'], ...segmentNames().map((name) => /** @type {const} */ ([name, `Segment ${name}`]))],
    String(rule.segment ?? ''),
    set('segment', form.redraw),
    { 'aria-label': 'Segment' },
  );
  return h(
    'div',
    { class: 'card rule', role: 'group', 'aria-label': `Rule ${index + 1}` },
    h(
      'div',
      'row rule-head',
      h('span', 'number', String(index + 1)),
      textInput(String(rule.id ?? ''), set('id', form.changed), {
        class: 'grow',
        'aria-label': 'Rule id',
        placeholder: id,
      }),
      iconButton('↑', `Move ${id} up`, move(index - 1), index === 0),
      iconButton('↓', `Move ${id} down`, move(index + 1), index === rules.length - 1),
      iconButton('×', `Remove ${id}`, move()),
    ),
    h(
      'div',
      'line',
      h('span', 'word', 'For'),
      h('div', 'row wrap grow', segment, addConditionButton(rule, form)),
    ),
    conditionRows(rule, form),
    h(
      'div',
      'line',
      h('span', 'word', 'Serve'),
      h(
        'div',
        'row wrap grow serve',
        servedControl('Serves', rule, choices, form),
        percentageControl('Percentage', rule, 100, form),
      ),
    ),
    kept.length > 0 &&
      h(
        'p',
        'muted small',
        `Also set, in JSON: ${kept.map(([name, value]) => `${name} ${JSON.stringify(value)}`).join(', ')}`,
      ),
  );
}

/** @param {Fields} holder @param {Choices} choices @param {Form} form */
export function ruleList(holder, choices, form) {
  const rules = listOf(holder.rules);
  function add() {
    const taken = new Set(rules.map(ruleId));
    let number = rules.length + 1;
    while (taken.has(`rule-${number}`)) number++;
    const [variant] = choices.variants;
    const served =
      choices.type === 'boolean' ? {} : variant ? { variant } : { value: emptyValue(choices.type) };
    holder.rules = [...rules, { id: `rule-${number}`, ...served }];
    form.redraw();
  }
  return [
    ...rules.filter(isRecord).map((rule) => ruleCard(rule, rules, choices, form)),
    button('Add rule', add, { class: 'dashed' }),
  ];
}
