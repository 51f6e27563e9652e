/** @import { Decision, TraceStep } from '@headgate/core' */
/** @import { View } from './state.js' */
import { pathTo, request } from './api.js';
import { badge, field } from './controls.js';
import { fill, h } from './dom.js';
import { isRecord, parsed, pretty } from './json.js';
import { errorNotice } from './notices.js';
import { state } from './state.js';

/** @type {Record<Decision['reason'], string>} */
const REASONS = {
  not_found: 'The flag is unknown or invalid',
  disabled: 'The flag is switched off',
  prerequisite_failed: 'A flag that it requires is off',
  override: 'An override applies',
  targeting_match: 'A rule matched',
  split: 'A percentage or split decided',
  default: 'Nothing matched, so the default applies',
  static: 'The flag is the same for everyone',
  error: 'The check failed',
};

/** One user is usually tried on several flags. */
let lastContext = pretty({ userId: 'user-1' });

/** @param {readonly TraceStep[]} steps @returns {HTMLElement} */
const tree = (steps) =>
  h(
    'ul',
    'trace',
    steps.map(({ matched, message, steps: inner }) =>
      h(
        'li',
        matched ? 'matched' : '',
        h(
          'span',
          { class: 'mark', role: 'img', 'aria-label': matched ? 'Matched' : 'Did not match' },
          matched ? '✓' : '×',
        ),
        message,
        inner && inner.length > 0 && tree(inner),
      ),
    ),
  );

/** @param {Decision} decision @param {string} environment */
const decisionView = ({ value, variant, enabled, reason, ruleId, payload, trace }, environment) =>
  h(
    'div',
    'card stack decision',
    h(
      'div',
      'row wrap',
      `In ${environment} this user gets`,
      badge(JSON.stringify(value) ?? "the caller's fallback", enabled ? 'on' : ''),
      variant !== undefined && `(variant ${variant})`,
    ),
    h('p', 'muted', REASONS[reason], ruleId !== undefined && `, in rule ${ruleId}`, '.'),
    trace.length > 0 && tree(trace),
    payload !== undefined && h('pre', {}, `payload: ${pretty(payload)}`),
  );

/** What a user gets from the saved flag, and why. @param {string} key @returns {View} */
export function explainView(key) {
  const area = h('textarea', { rows: 6, spellcheck: 'false' }, lastContext);
  const result = h('div', { role: 'status', 'aria-label': 'Decision' });
  /** @type {{ context: object, environment: string, revision: string } | undefined} */
  let asked;

  /** @param {object} context */
  async function explain(context) {
    const { environment, revision } = state.overview;
    const question = { context, environment, revision };
    asked = question;
    const answer = await request('POST', pathTo('flags', key, 'explain'), { context, environment }).then(
      (decision) => decisionView(/** @type {Decision} */ (decision), environment),
      errorNotice,
    );
    if (asked === question) fill(result, answer);
  }

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    lastContext = area.value;
    const context = parsed(area.value);
    asked = undefined;
    if (isRecord(context)) void explain(context);
    else fill(result, errorNotice('The context must be a JSON object, such as { "userId": "user-1" }'));
  }

  return {
    node: h(
      'form',
      { class: 'stack', submit },
      h('h3', {}, 'What does this user get, and why?'),
      field('Context, as JSON', area),
      h(
        'div',
        'row',
        h('button', 'primary', 'Explain'),
        h('span', 'muted small', 'It uses the saved flag, and changes nothing.'),
      ),
      result,
    ),
    update() {
      const { environment, revision } = state.overview;
      if (asked && (asked.environment !== environment || asked.revision !== revision))
        void explain(asked.context);
    },
  };
}
