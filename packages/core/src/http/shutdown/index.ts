export { isDraining } from './draining-mark.ts';
