import { invalidOption } from './errors.ts';

/** pino, winston and `console` all fit. Each call passes one string. */
export interface Logger {
  /** Recoveries, and the start of a shutdown. Without it, they are not logged. */
  info?(message: string): void;
  /** What was ignored, or is probably a mistake. */
  warn(message: string): void;
  /** What failed. */
  error(message: string): void;
}

/**
 * A logger that never throws.
 * @internal
 */
export interface Log extends Required<Logger> {
  /** Logs a message only the first time it occurs. */
  once(level: keyof Logger, message: string): void;
}

/** Messages can hold text from requests, so only this many are remembered, and later ones are dropped. */
const MAX_REMEMBERED = 1000;
const FORGET_AFTER_MS = 3_600_000;

/** @internal */
export function createLog(logger: Logger = console): Log {
  if (typeof logger?.warn !== 'function' || typeof logger.error !== 'function') {
    throw invalidOption('logger', 'an object with warn() and error()');
  }
  const write = (level: keyof Logger, message: string): void => {
    try {
      logger[level]?.(`headgate: ${message}`);
    } catch {
      // There is nowhere left to report a broken logger, and it must not break a check.
    }
  };
  const seen = new Set<string>();
  let firstSeenAt = 0;
  return {
    info: (message) => write('info', message),
    warn: (message) => write('warn', message),
    error: (message) => write('error', message),
    once(level, message) {
      if (seen.has(message)) return;
      if (seen.size >= MAX_REMEMBERED) {
        if (Date.now() - firstSeenAt < FORGET_AFTER_MS) return;
        seen.clear();
      }
      if (seen.size === 0) firstSeenAt = Date.now();
      seen.add(message);
      write(level, message);
    },
  };
}

export const SILENT_LOGGER: Logger = { warn() {}, error() {} };
