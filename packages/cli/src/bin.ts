#!/usr/bin/env node
import { run } from './program.ts';

// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? process.exitCode : 2),
);

void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
