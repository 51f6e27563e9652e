packages:
  - packages/*
  - examples/*

verifyDepsBeforeRun: install
# Tests in core use the testkit, which itself uses core.
ignoreWorkspaceCycles: true
ignoredBuiltDependencies:
  - esbuild
