/** @import { View } from './state.js' */
import { pathTo } from './api.js';
import { addConditionButton, conditionRows, describe, segmentNames } from './conditions.js';
import { badge, button, field, textInput } from './controls.js';
import { ask } from './dialog.js';
import { h, painter } from './dom.js';
import { editor } from './editor.js';
import { listOf, own, put } from './json.js';
import { boundedList, closeLink, withDetail } from './lists.js';
import { reportWritten } from './notices.js';
import { linkTo, route } from './route.js';
import { canWrite, state, write } from './state.js';

const MAX_USERS_NAMED = 20;

/** @param {string} name */
const segmentNamed = (name) => state.overview.segments.find((segment) => segment.name === name);

/** @param {string} name */
const flagsNaming = (name) =>
  state.overview.flags
    .filter(({ definition }) => JSON.stringify(definition).includes(`"segment":${JSON.stringify(name)}`))
    .map(({ key }) => key);

function createSegment() {
  const input = h('input', { required: true, pattern: '.*\\S.*', autocomplete: 'off', spellcheck: 'false' });
  ask({
    title: 'New segment',
    body: [h('p', {}, 'It holds everyone until you add conditions.'), field('Name', input)],
    action: 'Create segment',
    async submit(reason) {
      const name = input.value.trim();
      if (segmentNames().includes(name)) throw new Error(`The segment "${name}" already exists`);
      reportWritten(
        `Created ${name}`,
        await write('PUT', pathTo('segments', name), { definition: { conditions: [] }, reason }),
      );
      location.hash = linkTo('segments', name);
    },
  });
}

/** @param {string} name @param {string} revision */
function deleteSegment(name, revision) {
  ask({
    title: `Delete ${name}?`,
    body: [h('p', {}, 'The history can bring it back.')],
    action: 'Delete',
    isDangerous: true,
    submit: async (reason) =>
      reportWritten(
        `Deleted ${name}`,
        await write('DELETE', pathTo('segments', name), { reason }, revision),
        true,
      ),
  });
}

/** @param {string} name */
function heading(name) {
  const segment = segmentNamed(name);
  const users = flagsNaming(name);
  return h(
    'div',
    'stack',
    h(
      'div',
      'row',
      h('h2', 'grow', name),
      segment &&
        button('Delete…', () => deleteSegment(name, segment.revision), {
          class: 'quiet',
          disabled: !canWrite(),
        }),
      closeLink('segments', name),
    ),
    h(
      'p',
      'row wrap muted',
      segment
        ? users.length > 0
          ? 'Shared by every environment, and named by'
          : 'No flag names it.'
        : 'There is no such segment.',
      users.slice(0, MAX_USERS_NAMED).map((key) => h('a', { href: linkTo('flags', key) }, key)),
      users.length > MAX_USERS_NAMED && `and ${users.length - MAX_USERS_NAMED} more`,
    ),
  );
}

/** @param {string} name @returns {View} */
function segmentDetail(name) {
  const view = editor({
    section: 'segments',
    key: name,
    stored: () => segmentNamed(name),
    hasForm: () => true,
    form: (definition, form) => [
      field(
        'Description',
        textInput(String(definition.description ?? ''), (text) => {
          put(definition, 'description', text || undefined);
          form.changed();
        }),
      ),
      h(
        'section',
        'part',
        h('h3', {}, 'Conditions'),
        conditionRows(definition, form),
        h('div', {}, addConditionButton(definition, form)),
      ),
    ],
  });
  const top = h('div', 'detail-head alone');
  const paintTop = painter(top, () => heading(name));
  return {
    node: h(
      'section',
      { class: 'detail', tabindex: -1, 'aria-label': `Segment ${name}` },
      top,
      h('div', 'detail-body', view.node),
    ),
    update() {
      paintTop([[state.overview.revision, canWrite()]]);
      view.update();
    },
  };
}

/** @param {{ name: string, definition: unknown, isOpen: boolean, isInvalid: boolean }} item */
const row = ({ name, definition, isOpen, isInvalid }) =>
  h(
    'li',
    isOpen ? 'open' : '',
    h(
      'div',
      'name grow',
      h('a', { href: linkTo('segments', name), 'aria-current': isOpen }, name),
      h(
        'p',
        'muted small clip',
        listOf(own(definition, 'conditions')).map(describe).join(' and ') || 'Everyone',
      ),
    ),
    isInvalid && badge('Invalid', 'dot invalid'),
  );

/** @returns {View} */
export function segmentsPage() {
  const list = boundedList('Segments', row);
  const search = textInput('', () => update(), {
    type: 'search',
    'aria-label': 'Search segments',
    placeholder: 'Search by name',
  });
  const create = button('New segment', createSegment, { class: 'primary' });
  function update() {
    const { segments, problems } = state.overview;
    const invalid = new Set(problems.map(({ path }) => path[0] === 'segments' && path[1]));
    const found = segments.filter(({ name }) =>
      name.toLowerCase().includes(search.value.trim().toLowerCase()),
    );
    list.show(
      found.map((segment) => ({
        ...segment,
        isOpen: segment.name === route().key,
        isInvalid: invalid.has(segment.name),
      })),
    );
    create.disabled = !canWrite();
  }
  const node = h(
    'section',
    'page stack',
    h('div', 'row', h('h1', 'grow', 'Segments'), create),
    search,
    list.node,
  );
  return withDetail('segments', { node, update }, segmentDetail);
}
