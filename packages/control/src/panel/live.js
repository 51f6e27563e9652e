import { credentials } from './api.js';
import { own, parsed } from './json.js';
import { announce, refresh, state } from './state.js';

/** Three of the server's heartbeats. */
const SILENCE_MS = 45_000;
const MAX_RETRY_MS = 5000;
/** Ramps, schedules and the end of maintenance follow the clock, and send no event. */
const CLOCK_MS = 30_000;

/** `EventSource` cannot send a header, so the stream is read by hand. @param {AbortSignal} signal */
async function listen(signal) {
  const silence = new AbortController();
  const watch = () => setTimeout(() => silence.abort(), SILENCE_MS);
  let timer = watch();
  try {
    const response = await fetch('api/events', {
      headers: credentials(),
      signal: AbortSignal.any([signal, silence.signal]),
    });
    // A read finds out why it was refused, and otherwise what was missed.
    void refresh();
    if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream')) return;
    state.connection = 'live';
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(timer);
      timer = watch();
      const lines = (rest + chunk.value).split('\n');
      rest = lines.pop() ?? '';
      for (const line of lines.filter((each) => each.startsWith('data:'))) {
        state.connection = own(parsed(line.slice('data:'.length)), 'stale') ? 'stale' : 'live';
        void refresh();
      }
    }
  } finally {
    clearTimeout(timer);
  }
}

/** Keeps the state current until `signal` fires. @param {AbortSignal} signal */
export async function followChanges(signal) {
  const clock = setInterval(() => document.hidden || refresh(), CLOCK_MS);
  signal.addEventListener('abort', () => clearInterval(clock));
  for (let failures = 0; !signal.aborted; failures++) {
    await listen(signal).catch(() => {});
    if (signal.aborted) return;
    if (state.connection !== 'offline') failures = 0;
    state.connection = 'offline';
    announce();
    await new Promise((resolve) => setTimeout(resolve, Math.min(500 * 2 ** failures, MAX_RETRY_MS)));
  }
}
