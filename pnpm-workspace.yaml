packages:
  - packages/*

# Lets `pnpm start` and `pnpm test` work from a fresh clone.
verifyDepsBeforeRun: install

# Any pnpm 10 will do. Otherwise a newer one would download the version that package.json names, which fails behind
# a mirror that serves no signatures.
managePackageManagerVersions: false

# Nothing is compiled or downloaded at install time.
ignoredBuiltDependencies:
  - "@vscode/vsce-sign"
  - esbuild
  - keytar
  - tree-sitter-nix
