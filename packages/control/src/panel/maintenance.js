import { button, checkField, field, toggle } from './controls.js';
import { ask, scopeChoice, scopeText } from './dialog.js';
import { h } from './dom.js';
import { own } from './json.js';
import { reportWritten } from './notices.js';
import { canWrite, flagNamed, state, write } from './state.js';
import { localTime } from './time.js';

function currentDetails() {
  const { details } = state.overview.maintenance;
  const message = typeof details === 'string' ? details : own(details, 'message');
  const until = own(details, 'until');
  return {
    message: typeof message === 'string' ? message : '',
    until: typeof until === 'string' ? until : '',
    readOnly: own(details, 'readOnly') === true,
  };
}

function switchMaintenance() {
  const on = !state.overview.maintenance.on;
  const flag = flagNamed(state.overview.maintenance.flag);
  const scope = scopeChoice(flag?.killedEverywhere ?? false);
  const message = h('input', { autocomplete: 'off' });
  const until = h('input', { type: 'datetime-local' });
  const readOnly = h('input', { type: 'checkbox' });
  const details = () => ({
    message: message.value || undefined,
    until: until.value ? new Date(until.value).toISOString() : undefined,
    readOnly: readOnly.checked,
  });
  ask({
    title: on ? 'Start maintenance?' : 'End maintenance?',
    body: on
      ? [
          h('p', {}, 'Apps that use the maintenance middleware will turn requests away.'),
          scope.node,
          field('Message for users (blank keeps the last one)', message),
          field('Until (optional, in your time zone)', until),
          checkField('Read-only: refuse writes, and keep serving reads', readOnly),
        ]
      : [h('p', {}, 'Requests will be served again at once.'), scope.node],
    action: on ? 'Start maintenance' : 'End maintenance',
    isDangerous: on,
    async submit(reason) {
      const environment = scope.environment();
      const written = await write(
        'POST',
        'maintenance',
        { on, environment, reason, ...(on && details()) },
        flag?.revision,
      );
      reportWritten(`Maintenance is ${on ? 'on' : 'off'} ${scopeText(environment)}`, written);
    },
  });
}

export const maintenanceSwitch = () =>
  h(
    'label',
    'maintenance',
    'Maintenance',
    toggle('Maintenance', state.overview.maintenance.on, switchMaintenance, { disabled: !canWrite() }),
  );

export function maintenanceBanner() {
  const { maintenance, environment } = state.overview;
  const { message, until, readOnly } = currentDetails();
  return (
    maintenance.on &&
    h(
      'div',
      { class: 'banner alarm', role: 'status' },
      h(
        'p',
        'grow',
        h('strong', {}, `${readOnly ? 'Read-only maintenance' : 'Maintenance'} is on in ${environment}`),
        until && [' until ', localTime(until)],
        message && ` · ${message}`,
      ),
      canWrite() && button('End maintenance…', switchMaintenance),
    )
  );
}
