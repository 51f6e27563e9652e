import { is, type OptionTable, readOptions } from '@headgate/core/internal';
import type { Store, WriteOptions } from './types.ts';

export type WriteMethod = Exclude<keyof Store, 'name' | 'source' | 'read' | 'log' | 'close'>;

type OptionsOf<Method extends WriteMethod> =
  Parameters<Store[Method]> extends [...unknown[], infer Last] ? Last : never;

// The writer and the edits check the values, since what is valid depends on the flags.
const { unchecked } = is;
const ANY_WRITE = { actor: { required: unchecked }, reason: unchecked, revision: unchecked };
const IN_ENVIRONMENT = { ...ANY_WRITE, environment: unchecked };

const OPTIONS: { [Method in WriteMethod]: OptionTable<OptionsOf<Method>> } = {
  create: { ...ANY_WRITE, value: unchecked, meta: unchecked },
  on: IN_ENVIRONMENT,
  off: { ...IN_ENVIRONMENT, evidence: unchecked },
  set: IN_ENVIRONMENT,
  rollout: { ...IN_ENVIRONMENT, rule: unchecked, on: unchecked, resetDefault: unchecked },
  maintenance: {
    ...IN_ENVIRONMENT,
    flag: unchecked,
    message: unchecked,
    until: unchecked,
    readOnly: unchecked,
  },
  putFlag: ANY_WRITE,
  archive: ANY_WRITE,
  putSegment: ANY_WRITE,
  deleteSegment: ANY_WRITE,
  push: ANY_WRITE,
  revert: { ...ANY_WRITE, force: unchecked },
};

/** An option that was ignored, such as a misspelt `environment`, would make a write wider than was meant. */
export function checkWriteOptions(method: WriteMethod, options: WriteOptions): void {
  readOptions<WriteOptions>(method, options ?? {}, OPTIONS[method]);
}
