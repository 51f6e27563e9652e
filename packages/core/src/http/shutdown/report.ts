/** What was still open when the time ran out. */
export interface CutOff {
  /** Paths come without their query, which may hold secrets. */
  readonly requests: readonly { readonly method: string; readonly path: string }[];
  /** The connections of those requests, and all others, such as WebSockets. */
  readonly connections: number;
}

export interface HookFailure {
  /** Such as `onShutdown[0]` or `features.close`. */
  readonly hook: string;
  /** What it threw, or a `HeadgateError` with the code `hook_timeout`. */
  readonly error: unknown;
}

/** How a shutdown went. */
export interface ShutdownReport {
  /** The signal's name, or `call`. */
  readonly reason: NodeJS.Signals | 'call';
  /** Nothing was cut off and no hook failed. */
  readonly clean: boolean;
  readonly cutOff: CutOff;
  readonly failedHooks: readonly HookFailure[];
}

const MAX_LISTED = 10;

export function describeCutOff({ requests, connections }: CutOff): string {
  const listed = requests.slice(0, MAX_LISTED).map(({ method, path }) => `${method} ${path}`);
  if (requests.length > MAX_LISTED) listed.push(`and ${requests.length - MAX_LISTED} more`);
  const running = listed.length > 0 ? `, still running: ${listed.join(', ')}` : '';
  return `shutdown cut off ${connections} connection${connections === 1 ? '' : 's'}${running}`;
}
