/** @typedef {Node | string | false | null | undefined} Leaf */
/** @typedef {Leaf | readonly Leaf[]} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => unknown)>} Attributes */

/** @param {Child[]} children */
const nodesOf = (children) =>
  children.flat().flatMap((child) => (child ? [typeof child === 'string' ? new Text(child) : child] : []));

/**
 * An element. Text only ever becomes text nodes, and a function listens to the event of its name.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Attributes | string} attributes Text is the class. @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(
    typeof attributes === 'string' ? { class: attributes } : attributes,
  )) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (name.startsWith('aria-') && value !== undefined) element.setAttribute(name, String(value));
    else if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...nodesOf(children));
  return element;
}

/** @param {Element} element */
const identityOf = (element) =>
  element.tagName +
  (element.getAttribute('aria-label') ??
    element.getAttribute('href') ??
    element.closest('label')?.firstChild?.textContent ??
    element.textContent);

/** Gives a function that, if a redraw has removed the focused control, focuses its successor. @param {HTMLElement} root */
export function rememberFocus(root) {
  const focused = document.activeElement;
  if (!focused || focused === root || !root.contains(focused)) return () => {};
  const identity = identityOf(focused);
  const alike = () =>
    [...root.querySelectorAll(focused.tagName)].filter((each) => identityOf(each) === identity);
  const position = alike().indexOf(focused);
  return () => {
    if (document.activeElement !== document.body) return;
    const successor = alike()[position];
    if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
    if (document.activeElement !== document.body) return;
    root.tabIndex = -1;
    root.focus({ preventScroll: true });
  };
}

/** Replaces children. Those that stay are not touched, and focus is kept. @param {HTMLElement} parent @param {Child[]} children */
export function fill(parent, ...children) {
  const restoreFocus = rememberFocus(parent);
  const nodes = new Set(nodesOf(children));
  for (const old of [...parent.childNodes]) if (!nodes.has(old)) old.remove();
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
  }
  restoreFocus();
}

/**
 * Gives a function that shows a node for each item, and draws only those that have changed,
 * so that a live update takes nothing from under the pointer.
 * @template Item @param {HTMLElement} parent @param {(item: Item) => Leaf} draw @returns {(items: readonly Item[]) => void}
 */
export function painter(parent, draw) {
  /** @type {Map<string, Leaf>} */
  let drawn = new Map();
  return (items) => {
    drawn = new Map(
      items.map((item) => {
        const content = JSON.stringify(item);
        return [content, drawn.get(content) ?? draw(item)];
      }),
    );
    fill(parent, [...drawn.values()]);
  };
}
