packages:
  - packages/*
  - playground

onlyBuiltDependencies:
  - esbuild
