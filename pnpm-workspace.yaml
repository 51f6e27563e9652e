packages:
  - packages/*
  - examples/*

verifyDepsBeforeRun: install
# With no shell between pnpm and the demo, Ctrl+C is not reported as a failure.
shellEmulator: true
# Tests in core use the testkit, which itself uses core.
ignoreWorkspaceCycles: true
ignoredBuiltDependencies:
  - esbuild
  - protobufjs
