import fs from "node:fs";
import { describe, expect, test } from "vitest";
import {
  gitRepository,
  startServer,
  tarOf,
  temporaryFolder,
  writeFiles,
} from "../packages/evaluator/test/fetch/fixtures.ts";
import { evaluators, hasProgram } from "./reference.ts";

/** A flake whose `report` shows all that it knows of itself and of its inputs, down to the leaves. */
const reporting = (inputs) => `{
  inputs = { ${inputs} };
  outputs = { self, ... }@inputs: {
    report = {
      path = self.outPath;
      info = removeAttrs self.sourceInfo [ "outPath" "dirtyRev" "dirtyShortRev" ];
      inputs = builtins.mapAttrs (_: input: input.report or input.narHash) (removeAttrs inputs [ "self" ]);
      drv = (derivation { name = "d"; system = "s"; builder = ./flake.nix; src = self; here = ./.; }).drvPath;
    };
  };
}`;

describe.skipIf(!hasProgram("nix"))("flakes agree with Nix (these need nix-bin)", () => {
  async function project() {
    const tools = evaluators();
    const lock = (repository) => {
      const { status, stderr } = tools.nix(["nix", "flake", "lock", repository.folder]);
      expect(status, stderr).toBe(0);
      repository.commit();
      return repository;
    };
    const server = await startServer({ "t.tar": tarOf(["t/flake.nix", reporting("")]) });
    const leaf = gitRepository({ "flake.nix": reporting("") });
    const leafInput = `url = "git+${leaf.url}?ref=main";`;
    const middle = lock(
      gitRepository({ "flake.nix": reporting(`a = { ${leafInput} }; b = { ${leafInput} }; c.follows = "a";`) }),
    );
    leaf.commit({ newer: "" });
    const inputs = `leaf = { ${leafInput} }; middle.url = "git+${middle.url}?ref=main"; middle.inputs.b.follows = "leaf";
      deep.follows = "middle/a"; data = { url = "path:${temporaryFolder({ file: "" })}"; flake = false; };
      packed.url = "${server.url}/t.tar";`;
    const top = gitRepository({ "flake.nix": reporting(inputs) });
    const expectAgreement = (...flags) => {
      const theirs = tools.nix(["nix", "eval", "--json", "--no-write-lock-file", ".#report", ...flags], {
        cwd: top.folder,
      });
      const ours = tools.firn(["eval", "--json", ".#report", ...flags], { cwd: top.folder });
      expect(ours.status, ours.stderr).toBe(0);
      // Nix 2.8 gives a tarball no time.
      const timeless = (key, value) => (key === "packed" ? { ...value, info: value.info.narHash } : value);
      expect(JSON.parse(ours.stdout, timeless)).toEqual(JSON.parse(theirs.stdout, timeless));
      return ours.stderr;
    };
    return { ...tools, top, leaf, inputs, server, lock, expectAgreement };
  }

  test("with a lock file that Nix wrote, also once the server is gone", async () => {
    const { top, leaf, lock, server, expectAgreement, firnValue, nixValue } = await project();
    lock(top);
    leaf.commit({ afterLocking: "" });
    expect(expectAgreement()).toBe("");
    const expression = `(builtins.getFlake "git+${top.url}").report.inputs.middle`;
    expect(firnValue("-E", expression)).toEqual(nixValue("-E", expression));
    await server.stop();
    expect(expectAgreement()).toBe("");
  });

  test("with inputs that the command overrides", async () => {
    const { top, lock, expectAgreement } = await project();
    lock(top);
    const other = gitRepository({ "flake.nix": reporting(""), other: "" });
    const override = (input, reference = other.folder) => ["--override-input", input, reference];
    expectAgreement(...override("leaf"), ...override("data", temporaryFolder({ plain: "" })));
    expectAgreement(...override("middle/a"), "--apply", "report: report.inputs");
    expectAgreement(...override("deep"));
    expect(expectAgreement(...override("midle/a"))).toContain("'--override-input midle/a' does not match any input");
  });

  test("without a lock file, which is not written", async () => {
    const { top, expectAgreement } = await project();
    expect(expectAgreement()).toContain("not writing modified lock file");
    expect(fs.existsSync(`${top.folder}/flake.lock`)).toBe(false);
  });

  test("in a dirty tree, from which a `follows` was removed", async () => {
    const { top, lock, inputs, expectAgreement } = await project();
    lock(top);
    writeFiles(top.folder, {
      "flake.nix": reporting(inputs.replace('middle.inputs.b.follows = "leaf";', "")),
      untracked: "",
    });
    expect(expectAgreement()).toContain("is dirty");
  });
});

test("an error in a local flake names the user's own file", () => {
  const cwd = temporaryFolder({ "flake.nix": "{ outputs = _: { a = 1 + null; }; }" });
  expect(evaluators().firn(["eval", ".#a"], { cwd }).stderr).toContain(`at ${cwd}/flake.nix:1:`);
});

test("firn eval is pure for a flake, unless told otherwise", () => {
  const cwd = temporaryFolder({
    "flake.nix": '{ outputs = _: { seen = [ (builtins.getEnv "HOME" != "") (1 + 1) ]; }; }',
  });
  const { firn } = evaluators();
  expect(firn(["eval", ".#seen"], { cwd }).stdout).toBe("[ false 2 ]\n");
  expect(firn(["eval", "--impure", ".#seen"], { cwd }).stdout).toBe("[ true 2 ]\n");
  writeFiles(cwd, {
    "sub/flake.nix": `{ outputs = _: { defaultPackage.s = import ${cwd}/sub/n.nix; }; }`,
    "sub/n.nix": "7",
  });
  const inSub = (...flags) => firn(["eval", "--system", "s", ...flags], { cwd: `${cwd}/sub` });
  expect(inSub().stderr).toContain("is forbidden in pure evaluation mode");
  expect(inSub("--impure").stdout).toBe("7\n");
  expect(inSub("--option", "pure-eval", "false").stdout).toBe("7\n");
  expect(firn(["eval", ".#sean"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Did you mean seen?"),
  });
});
