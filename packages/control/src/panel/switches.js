/** @import { FlagOverview } from '../admin/overview.ts' */
import { pathTo } from './api.js';
import { badge, toggle } from './controls.js';
import { ask, scopeChoice, scopeText } from './dialog.js';
import { h } from './dom.js';
import { reportFailure, reportWritten } from './notices.js';
import { canWrite, state, write } from './state.js';

/** A rollout at 0% counts as on: only its slider can open it further. @param {FlagOverview} flag */
export const isOn = (flag) => !flag.killed && (flag.state !== 'off' || flag.percentage !== undefined);

/** It sends no revision, so nothing that others have done can hold it up. @param {FlagOverview} flag @param {string} [environment] */
export async function switchOff(flag, environment) {
  try {
    const written = await write('POST', pathTo('flags', flag.key, 'off'), { environment });
    // The store refuses to write an invalid flag back.
    reportWritten(`${flag.key} is off ${scopeText(environment)}`, written, flag.state !== 'invalid');
  } catch (error) {
    reportFailure(`${flag.key} may still be on`, error);
  }
}

/** @param {FlagOverview} flag */
export function switchOn({ key, revision, killed, killedEverywhere, rollout }) {
  const scope = scopeChoice(killedEverywhere);
  // An environment's own kill switch is lifted only by naming it.
  if (killed && !killedEverywhere) scope.control.value = state.overview.environment;
  const served =
    rollout === 'false' ? 'true to everyone, unless an environment has targeting of its own' : rollout;
  ask({
    title: `Switch on ${key}?`,
    body: [
      served && h('p', {}, `In ${state.overview.environment} it will serve: `, h('strong', {}, served)),
      scope.node,
    ],
    action: 'Switch on',
    async submit(reason) {
      const environment = scope.environment();
      const written = await write('POST', pathTo('flags', key, 'on'), { environment, reason }, revision);
      reportWritten(`Switched on ${key} ${scopeText(environment)}`, written);
    },
  });
}

/** @param {FlagOverview} flag */
export const flagSwitch = (flag) =>
  toggle(flag.key, isOn(flag), () => (isOn(flag) ? switchOff(flag) : switchOn(flag)), {
    disabled: !canWrite(),
    title: isOn(flag) ? 'Switch off in every environment' : 'Switch on…',
  });

const STATES = { on: 'On', off: 'Off', targeted: 'Targeted', invalid: 'Invalid' };

/** @param {FlagOverview} flag */
export function stateBadge(flag) {
  if (flag.state !== 'killed') return badge(STATES[flag.state], `dot ${flag.state}`);
  return badge(
    flag.killedEverywhere ? 'Off everywhere' : `Off in ${state.overview.environment}`,
    'dot killed',
  );
}
