import type { RegisterOptions } from 'fastify';

/** Fastify hands a plugin the options of `register` along with its own. */
export function ownOptions<Options>({
  prefix,
  logLevel,
  logSerializers,
  ...own
}: Options & RegisterOptions): Options {
  return own as Options;
}
