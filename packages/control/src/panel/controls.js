/** @import { Attributes, Child } from './dom.js' */
import { h } from './dom.js';

/** @param {Child} label @param {() => unknown} click @param {Attributes} attributes */
export const button = (label, click, attributes = {}) =>
  h('button', { type: 'button', click, ...attributes }, label);

/** @param {string} symbol @param {string} label @param {() => unknown} click @param {boolean} disabled */
export const iconButton = (symbol, label, click, disabled = false) =>
  button(symbol, click, { class: 'icon', 'aria-label': label, title: label, disabled });

/** @param {string} label @param {HTMLElement} control */
export const field = (label, control) => h('label', 'field', h('span', {}, label), control);

/** @param {string} label @param {HTMLInputElement} box */
export const checkField = (label, box) => h('label', 'check', box, label);

/** @param {string} text @param {string} tone */
export const badge = (text, tone = '') => h('span', `badge ${tone}`, text);

/** @param {string} value @param {(text: string, input: HTMLInputElement) => void} change @param {Attributes} attributes */
export function textInput(value, change, attributes = {}) {
  const input = h('input', { value, autocomplete: 'off', spellcheck: 'false', ...attributes });
  input.addEventListener('input', () => change(input.value, input));
  return input;
}

/**
 * @param {readonly (string | readonly [value: string, label: string])[]} options
 * @param {string} chosen It is offered even if `options` lacks it, so that the control never misreports.
 * @param {(value: string) => void} change @param {Attributes} attributes
 */
export function select(options, chosen, change = () => {}, attributes = {}) {
  const labels = new Map(options.map((each) => (typeof each === 'string' ? [each, each] : each)));
  if (!labels.has(chosen)) labels.set(chosen, chosen);
  const element = h(
    'select',
    attributes,
    [...labels].map(([value, label]) => h('option', { value, selected: value === chosen }, label)),
  );
  element.addEventListener('change', () => change(element.value));
  return element;
}

/** @param {string} label @param {boolean} isOn @param {() => unknown} click @param {Attributes} attributes */
export const toggle = (label, isOn, click, attributes) =>
  button(undefined, click, {
    class: 'switch',
    role: 'switch',
    'aria-label': label,
    'aria-checked': isOn,
    ...attributes,
  });

/** @param {readonly (readonly [label: string, href: string, isCurrent: boolean])[]} links */
export const tabLinks = (links) =>
  links.map(([label, href, isCurrent]) =>
    h('a', { href, 'aria-current': isCurrent ? 'page' : undefined }, label),
  );
