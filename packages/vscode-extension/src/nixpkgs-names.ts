import type { Nixpkgs } from "firn-lsp/protocol";

const ORIGINS: Record<Nixpkgs["origin"], string> = {
  setting: "from the firn.nixpkgs setting",
  flake: "locked by the flake",
  NIX_PATH: "from NIX_PATH",
  registry: "from the flake registry",
  channel: "from a channel",
  bundled: "part of Firn; it has no packages or options",
};

export function nameOf({ origin, version }: Nixpkgs): string {
  if (origin === "bundled") return "bundled lib";
  return version ? `nixpkgs ${version}` : "nixpkgs";
}

export function originOf({ origin }: Nixpkgs): string {
  return ORIGINS[origin];
}
