// Runs every benchmark, or those named: `pnpm bench checks shutdown`.
import { cpus } from 'node:os';

const BENCHMARKS: Record<string, () => Promise<{ run(): Promise<void> }>> = {
  checks: () => import('./checks/index.ts'),
  fleet: () => import('./fleet/index.ts'),
  records: () => import('./records/index.ts'),
  guard: () => import('./guard/index.ts'),
  shutdown: () => import('./shutdown/index.ts'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
for (const name of names) {
  console.log(`## ${name}\n`);
  await (await BENCHMARKS[name]?.())?.run();
}
