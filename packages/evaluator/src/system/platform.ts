const CPUS: Record<string, string> = {
  x64: "x86_64",
  ia32: "i686",
  arm64: "aarch64",
  arm: "armv7l",
  ppc64: "powerpc64le",
  loong64: "loongarch64",
};

/** This machine as Nix names it, such as `x86_64-linux`. */
export const HOST_SYSTEM: string = `${CPUS[process.arch] ?? process.arch}-${process.platform}`;
