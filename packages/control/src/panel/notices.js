/** @import { Problem } from '@headgate/core' */
/** @import { Written } from '../store/types.ts' */
/** @import { Child } from './dom.js' */
import { ApiError, pathTo } from './api.js';
import { button, iconButton } from './controls.js';
import { h } from './dom.js';
import { pathText } from './json.js';
import { write } from './state.js';

const MAX_TOASTS = 3;
const TOAST_MS = 20_000;

export const toasts = h('div', { class: 'toasts', 'aria-live': 'polite' });

/** @param {readonly Problem[]} problems */
export const problemList = (problems) =>
  problems.length > 0 &&
  h(
    'ul',
    'problems',
    problems.map(({ path, line, message }) =>
      h('li', {}, h('code', {}, pathText(path)), ` ${message}`, line !== undefined && ` (line ${line})`),
    ),
  );

/** @param {unknown} error @param {Child} [remedy] */
export const errorNotice = (error, remedy) =>
  h(
    'div',
    { class: 'notice bad', role: 'alert' },
    h('p', {}, error instanceof Error ? error.message : String(error)),
    error instanceof ApiError && problemList(error.problems),
    remedy && h('div', 'remedy', remedy),
  );

/** @param {Child} content @param {boolean} stays Until it is dismissed. @param {() => unknown} [undo] */
function toast(content, stays, undo) {
  const dismiss = () => node.remove();
  /** @type {HTMLElement} */
  const node = h(
    'div',
    'toast',
    h('div', 'grow', content),
    undo &&
      button('Undo', () => {
        dismiss();
        undo?.();
      }),
    iconButton('×', 'Dismiss', dismiss),
  );
  toasts.append(node);
  if (toasts.children.length > MAX_TOASTS) toasts.firstChild?.remove();
  if (!stays) setTimeout(() => node.matches(':hover, :focus-within') || dismiss(), TOAST_MS);
}

/** @param {string} what @param {unknown} error */
export const reportFailure = (what, error) => toast([h('strong', {}, what), errorNotice(error)], true);

/** Says what a write did, with its notes. @param {string} what @param {Written} written @param {boolean} canUndo */
export function reportWritten(what, { entry, notes }, canUndo = false) {
  const undo = () =>
    write('POST', pathTo('log', entry?.id ?? '', 'revert'), { reason: 'Undo' }).then(
      (undone) => reportWritten('Undone', undone),
      (error) => reportFailure('It was not undone', error),
    );
  toast(
    [h('strong', {}, entry ? what : 'Nothing changed'), ...notes.map((note) => h('p', {}, `Note: ${note}`))],
    notes.length > 0,
    entry && canUndo ? undo : undefined,
  );
}
