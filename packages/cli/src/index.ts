export type { Terminal } from './output/terminal.ts';
export { run } from './program.ts';
