packages:
  - packages/*

# Lets `pnpm start` and `pnpm test` work from a fresh clone.
verifyDepsBeforeRun: install

# Nothing is compiled or downloaded at install time.
ignoredBuiltDependencies:
  - "@vscode/vsce-sign"
  - esbuild
  - keytar
  - tree-sitter-nix
