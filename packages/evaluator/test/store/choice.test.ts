import fs from "node:fs";
import { expect, test } from "vitest";
import { checkStoreChoice, resolveStoreChoice } from "../../src/store/choice.ts";
import { clientSettings } from "../../src/store/daemon/client-settings.ts";
import { nixCommand } from "../../src/store/daemon/transport.ts";
import { messageOf, temporaryFolder } from "./fixtures.ts";

function machine(files: Record<string, string> = {}) {
  const root = temporaryFolder(files);
  if ("bin/nix-daemon" in files) fs.chmodSync(`${root}/bin/nix-daemon`, 0o755);
  const folders = { NIX_STATE_DIR: `${root}/state`, NIX_CONF_DIR: `${root}/etc`, XDG_CONFIG_DIRS: `${root}/none` };
  return { HOME: root, PATH: `${root}/bin`, ...folders };
}

test("auto takes Nix where it is present", () => {
  const kindOn = (files: Record<string, string>) => resolveStoreChoice("auto", machine(files)).kind;
  expect(kindOn({})).toBe("embedded");
  expect(kindOn({ "bin/nix-daemon": "" })).toBe("stdio");
  expect(kindOn({ "state/daemon-socket/socket": "" })).toBe("socket");
  expect(kindOn({ "etc/nix.conf": "store = ssh-ng://builder" })).toBe("ssh");
  expect(resolveStoreChoice("embedded", machine({ "bin/nix-daemon": "" })).kind).toBe("embedded");
  expect(resolveStoreChoice("auto", { ...machine(), NIX_REMOTE: "local?root=/r" })).toMatchObject({
    realStoreDir: "/r/nix/store",
  });
  expect(messageOf(() => checkStoreChoice("embeded"))).toContain("unknown store 'embeded'; use auto, daemon, embedded");
});

test("an ssh store's address becomes arguments, never options or shell code", () => {
  const argsFor = (url: string) =>
    nixCommand({ kind: "ssh", url }, "nix-daemon", ["--stdio"], { NIX_SSHOPTS: "-o 'A b'" }).args;
  expect(argsFor("ssh-ng://me@host:2222?ssh-key=/k&remote-store=/my store")).toEqual([
    ...["me@host", "-x", "-o", "A b", "-p", "2222", "-i", "/k", "--"],
    ...["nix-daemon", "--stdio", "--store", "'/my store'"],
  ]);
  expect(messageOf(() => argsFor("ssh-ng://-oProxyCommand=x"))).toContain("invalid SSH host");
});

test("the daemon is told what nix.conf says, unless a flag says otherwise", () => {
  const env = machine({
    "etc/nix.conf": "max-jobs = 7 # many\nsubstituters = a\n!include more.conf",
    "etc/more.conf": "cores = 3",
    ".config/nix/nix.conf": "extra-substituters = b\nsubstitute = false\nwarn-dirty = false",
  });
  const overrides = new Map([["extra-substituters", "b"]]);
  expect(clientSettings({}, env)).toMatchObject({ maxJobs: 7, cores: 3, substitute: false, overrides });
  expect(clientSettings({ maxJobs: 2, keepFailed: true }, env)).toMatchObject({ maxJobs: 2, keepFailed: true });
});
