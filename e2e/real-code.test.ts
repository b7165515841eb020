import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../packages/evaluator/test/runtime/evaluate.ts";
import { evaluators, hasProgram } from "./reference.ts";

const CORPUS = process.env.FIRN_CORPUS ? path.resolve(process.env.FIRN_CORPUS) : "";
const WORKLOADS = path.resolve(import.meta.dirname, "../../shared/workloads");
const LIB = path.join(CORPUS, "nixpkgs.lib/lib");

describe.skipIf(!CORPUS)("the tests of nixpkgs' lib (skipped without FIRN_CORPUS)", () => {
  test.each(["misc.nix", "systems.nix"])("%s reports no failure", (file) => {
    expect(evaluators().firnValue(path.join(LIB, "tests", file))).toEqual([]);
  });

  test("modules.sh passes with firn eval as nix-instantiate", { timeout: 900_000 }, () => {
    const bin = folderWith({ "nix-instantiate": '#!/bin/sh\nexec "$FIRN" eval "$@"\n' });
    fs.chmodSync(path.join(bin, "nix-instantiate"), 0o755);
    const FIRN = path.resolve(import.meta.dirname, "../packages/repl/bin/firn.js");
    const env = { PATH: `${bin}:${process.env.PATH}`, HOME: bin, FIRN };
    const { status, stdout, stderr } = spawnSync("bash", ["modules.sh"], {
      cwd: path.join(LIB, "tests"),
      env,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    expect(status, stdout + stderr).toBe(0);
  });
});

describe.skipIf(!CORPUS || !fs.existsSync(WORKLOADS) || !hasProgram("nix-instantiate"))(
  "store paths equal Nix's (skipped without FIRN_CORPUS, the shared workloads and Nix)",
  () => {
    function both(workload, checkout, ...more) {
      const { firnValue, nix } = evaluators();
      const args = [path.join(WORKLOADS, workload), "--arg", "src", path.join(CORPUS, checkout), ...more];
      const { stdout } = nix([
        "nix-instantiate",
        "--eval",
        "--strict",
        "--json",
        "--readonly-mode",
        "--store",
        "dummy://",
        ...args,
      ]);
      return [firnValue(...args), JSON.parse(stdout)];
    }

    test.each([
      ["corepkgs", 952],
      ["triton", 5170],
    ])("every package of %s", (checkout, count) => {
      const names = path.join(WORKLOADS, `${checkout}.names.json`);
      const [ours, theirs] = both("packages.nix", checkout, "--arg", "names", names, "--arg", "count", "0");
      expect(Object.keys(ours)).toHaveLength(count);
      expect(ours).toEqual(theirs);
    });

    test("a NixOS system", () => {
      const [ours, theirs] = both("nixos.nix", "triton");
      expect(ours).toBe(theirs);
    });
  },
);
