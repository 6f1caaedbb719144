packages:
  - packages/*

onlyBuiltDependencies:
  - esbuild

# Only its translations are used.
overrides:
  blockly>jsdom: "-"
