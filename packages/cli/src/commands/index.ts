import type { Command } from '../command.ts';
import { diff } from './diff/command.ts';
import { evaluate } from './eval/command.ts';
import { explain } from './explain/command.ts';
import { fixtures } from './fixtures/command.ts';
import { init } from './init/command.ts';
import { lint } from './lint/command.ts';
import { list } from './list/command.ts';
import { refs } from './refs/command.ts';
import { schema } from './schema/command.ts';
import { types } from './types/command.ts';

/** Every command, under its heading in `--help`. */
export const COMMAND_GROUPS: Record<string, readonly Command[]> = {
  'Write and review flags': [init, lint, diff, refs],
  'Understand them': [list, explain, evaluate],
  'Keep code in step': [schema, types, fixtures],
};
