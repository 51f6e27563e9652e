// `feed.update` applies flags before it returns. A source with a large document first has the slow part of that done
// in slices. These hooks are symbols, so that they survive a copy of the feed and stay out of the public contract.
import { atOnce, type Steps } from '../base/steps.ts';
import type { CompiledFlags, Dialect, Feed } from './source.ts';

export const PREPARE: unique symbol = Symbol.for('headgate.prepare');
export const AT_WORK: unique symbol = Symbol.for('headgate.atWork');
const IN_STEPS: unique symbol = Symbol.for('headgate.inSteps');

export interface SlicingFeed extends Feed {
  [PREPARE]?(...update: Parameters<Feed['update']>): Promise<void>;
  [AT_WORK]?(forMs: number): void;
}

type Compile = ReturnType<Dialect['open']>;
export type CompileInSteps = (...delivery: Parameters<Compile>) => Steps<CompiledFlags>;

/** What a dialect opens, from a compiler that can be interrupted. */
export function compilerOf(steps: CompileInSteps): Compile {
  const compile: Compile = (data, delivery) => atOnce(steps(data, delivery));
  return Object.assign(compile, { [IN_STEPS]: steps });
}

/** The reverse. Any other dialect's compiler takes one step. */
export function stepsOf(compile: Compile & { [IN_STEPS]?: CompileInSteps }): CompileInSteps {
  return (
    compile[IN_STEPS] ??
    function* (data, delivery) {
      yield;
      return compile(data, delivery);
    }
  );
}

/** Makes the next `feed.update` with the same arguments quick. It changes no flag, and never rejects. */
export async function prepareUpdate(feed: Feed, ...update: Parameters<Feed['update']>): Promise<void> {
  await (feed as SlicingFeed)[PREPARE]?.(...update);
}

/** Says that the source has its flags at hand and is reading them, so that the start waits past its time limit. */
export function atWork(feed: Feed, forMs = 0): void {
  (feed as SlicingFeed)[AT_WORK]?.(forMs);
}
