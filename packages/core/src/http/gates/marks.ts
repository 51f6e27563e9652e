import { type Mark, mark } from '../../base/copies.ts';
import type { Gate } from './gate.ts';

/** On a gate whose routes must look missing while it is closed. */
export const hidingGate: Mark<Gate> = mark('headgateGate');

/** On a `whenFeature`: the middlewares that it chooses between. */
export const branches: Mark<readonly (object | undefined)[]> = mark('headgateBranches');
