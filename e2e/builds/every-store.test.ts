import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listenOnLoopback, openGate, sha256 } from "./gate.ts";
import { builtNames, Machine, REPOSITORY, until } from "./machine.ts";

describe.each(["daemon", "embedded", "fallback"] as const)("the %s store", (kind) => {
  const machine = new Machine(kind);
  const gc = () => machine.firn("gc", ...(kind === "daemon" ? ["--store", "daemon"] : []));
  beforeAll(() => machine.boot());
  afterAll(() => machine.dispose());

  test("builds every output, links them, and never builds them again", async () => {
    const example = `${REPOSITORY}/examples/multiple-outputs`;
    const first = await machine.firn("build", example, "--argstr", "greeting", "Grüezi");
    expect(first.stdout).toMatch(/^\/.*-greet-dev\n\/.*-greet-doc\n\/.*-greet\n$/);
    expect(first.stderr.match(/not isolated.*hashes differ/g)?.length).toBe(kind === "fallback" ? 1 : undefined);
    expect(first.stdout.startsWith("/nix/store/")).toBe(kind === "embedded");
    expect(String(execFileSync(machine.file("result/bin/greet"), ["Ada"]))).toBe("Grüezi, Ada!\n");
    const stats = ["result/", "result/bin/greet", "result-doc/README"].map((name) => fs.statSync(machine.file(name)));
    expect(stats.map(({ mode, mtimeMs }) => [mode & 0o7777, mtimeMs])).toEqual([
      [0o555, 1000],
      [0o555, 1000],
      [0o444, 1000],
    ]);

    const again = await machine.firn("build", example, "--argstr", "greeting", "Grüezi", "-o", "links/x");
    expect([builtNames(first), builtNames(again), again.stdout]).toEqual([["greet"], [], first.stdout]);
    expect(fs.readdirSync(machine.file("links"))).toEqual(["x", "x-dev", "x-doc"]);
  });

  test("hands XML and a stylesheet to xsltproc", async () => {
    await machine.firn("build", `${REPOSITORY}/examples/xslt-report`);
    expect(machine.read("result")).toContain("<li>Baltoro, Pakistan</li>\n  <li>Vatnajökull, Iceland</li>");
  });

  test("gives the builder Nix's environment and nothing else", async () => {
    const dump = `derivation {
      name = "env"; system = builtins.currentSystem; builder = "/bin/sh"; outputs = [ "out" "dev" ];
      args = [ "-c" "/bin/cat /proc/$$/environ > \${placeholder "out"}; /bin/cat $bigPath > $dev" ];
      list = [ 1 true "a b" ]; self = placeholder "dev"; big = "in \${placeholder "dev"}"; passAsFile = [ "big" ];
    }`;
    const [dev, out] = (await machine.build(dump)).stdout.trim().split("\n");
    const lines = machine.read("result").split("\0").slice(0, -1);
    const { NIX_BUILD_TOP: top, ...env } = Object.fromEntries(lines.map((line) => line.split("=")));
    expect(env).toEqual({
      ...{ name: "env", system: expect.any(String), builder: "/bin/sh", outputs: "out dev", out, dev },
      ...{ list: "1 1 a b", self: dev, passAsFile: "big", bigPath: expect.stringContaining(`${top}/.attr-`) },
      ...{ HOME: "/homeless-shelter", PATH: "/path-not-set", NIX_STORE: out.replace(/\/[^/]*$/, "") },
      ...{ TMPDIR: top, TEMPDIR: top, TMP: top, TEMP: top, PWD: top },
      ...{ NIX_BUILD_CORES: expect.any(String), NIX_LOG_FD: "2", TERM: "xterm-256color" },
    });
    expect(machine.read("result-dev")).toBe(`in ${dev}`);
  });

  test("builds inputs first and independent ones together, and once for two processes", async () => {
    const gate = await openGate();
    const both = `runCommand "both" {} "cat \${${gate.derivation("left")}} \${${gate.derivation("right")}} > $out"`;
    const first = machine.startBuild(both);
    await until(() => gate.waiting() === 2);
    const second = machine.startBuild(both, "--no-link");
    await until(() => /waiting for/.test(second.output.stderr));
    gate.release();
    const results = await Promise.all([first.done, second.done]);
    expect(results.map(({ status }) => status)).toEqual([0, 0]);
    expect(results.flatMap(builtNames).sort()).toEqual(["both", "left", "right"]);
    expect([gate.arrivals(), machine.read("result")]).toEqual([2, "half\nleft\nhalf\nright\n"]);
  });

  test.each(["SIGINT", "SIGKILL"] as const)("after %s the builder is gone, and the next try works", async (signal) => {
    const gate = await openGate();
    const slow = gate.derivation(signal);
    const stopped = machine.startBuild(slow);
    await until(() => gate.waiting() === 1);
    stopped.child.kill(signal);
    const { status, stderr } = await stopped.done;
    if (signal === "SIGINT") expect([status, stderr]).toEqual([130, expect.stringContaining("interrupted")]);
    await until(() => gate.waiting() === 0);
    gate.release();
    expect(builtNames(await machine.build(slow))).toEqual([signal]);
    expect(machine.read("result")).toBe(`half\n${signal}\n`);
  });

  test("a failure shows its status and last lines, and -K keeps its folder", async () => {
    const failing = `runCommand "failing" {} "seq 100; echo clue > note; echo last > /dev/stderr; touch $out; exit 7"`;
    const error = await machine.failure(`runCommand "user" {} "cat \${${failing}} > $out"`, "-K");
    expect(error).toMatch(/failed with exit code 7/);
    expect(error).toMatch(/> 100\n\s*> last/);
    expect(error).not.toMatch(/> 50\n/);
    expect(builtNames({ stderr: error })).toEqual(["failing"]);
    const kept = /keeping build directory ['"](.*)['"]/.exec(error)?.[1] as string;
    expect(fs.readFileSync(`${kept}/note`, "utf8")).toBe("clue\n");
    fs.rmSync(kept, { recursive: true });
  });

  test("names a wrong system and each broken demand on an output", async () => {
    const dep = `writeText "dep" "x"`;
    const middle = `writeText "middle" "\${${dep}}"`;
    const using = (name: string, attrs: string) => `(runCommand "${name}" { ${attrs} } "echo \${${middle}} > $out")`;
    const checks = (rules: string) => `__structuredAttrs = true; outputChecks.out = { ${rules} };`;
    const forbidden = (name: string, reference: string) =>
      new RegExp(`-${name}' is not allowed to refer to the following paths:\\s+\\S+-${reference}\\n`);
    const cases: [string, RegExp][] = [
      [using("a", "allowedReferences = [ ];"), forbidden("a", "middle")],
      [using("b", `disallowedReferences = [ (${middle}) ];`), forbidden("b", "middle")],
      [using("c", `allowedRequisites = [ (${middle}) ];`), forbidden("c", "dep")],
      [using("d", `disallowedRequisites = [ (${dep}) ];`), forbidden("d", "dep")],
      [using("e", checks("maxSize = 10;")), /path '\S+-e' is too large at \d+ bytes; limit is 10 bytes/],
      [using("f", checks("maxClosureSize = 300;")), /closure of path '\S+-f' is too large at \d+ bytes; limit is 300/],
      [using("g", checks("allowedReferences = [ ];")), forbidden("g", "middle")],
      [`(runCommand "h" {} "true")`, /failed to produce output path for output 'out'/],
      [`(runCommand "j" { outputHash = "${sha256("a")}"; } "printf b > $out")`, /hash mismatch/],
    ];
    const error = await machine.failure(`[ ${cases.map(([expression]) => expression).join(" ")} ]`, "--keep-going");
    for (const [, message] of cases) expect(error).toMatch(message);
    expect(error.replace(/\s+/g, " ")).toContain(`specified: ${sha256("a")} got: ${sha256("b")}`);
    await machine.build(
      using("fine", `allowedRequisites = [ (${middle}) (${dep}) ]; disallowedReferences = [ (${dep}) ];`),
    );
    expect(
      await machine.failure(`(runCommand "i" { outputs = [ "out" "dev" ]; } "echo $dev > $out; echo $out > $dev")`),
    ).toContain("cycle detected");
    expect(await machine.failure(`runCommand "x" { system = "vax-plan9"; } ""`)).toMatch(/vax-plan9[\s\S]*-linux/);
  });

  test("fetches with builtin:fetchurl", async () => {
    const archive = execFileSync("nix-store", ["--dump", machine.write("packed", "packed\n")]);
    const bodies = { "/plain": "plain\n", "/packed.nar.xz": execFileSync("xz", { input: archive }) };
    const server = http.createServer(({ url }, response) =>
      response.writeHead(bodies[url] ? 200 : 404).end(bodies[url]),
    );
    const port = await listenOnLoopback(server);
    const fetch = (name: string, hash: string, attrs = 'outputHashMode = "flat";') =>
      `(derivation { name = "${name}"; system = "builtin"; builder = "builtin:fetchurl";
        url = "http://127.0.0.1:${port}/${name}"; outputHash = "${hash}"; ${attrs} })`;
    const unpacked = fetch("packed.nar.xz", sha256(archive), 'unpack = true; outputHashMode = "recursive";');
    await machine.build(`[ ${fetch("plain", sha256("plain\n"))} ${unpacked} ]`);
    expect([machine.read("result"), machine.read("result-2")]).toEqual(["plain\n", "packed\n"]);
    expect(await machine.failure(fetch("absent", sha256("")))).toContain("HTTP error 404");
  });

  test("imports from a derivation", async () => {
    const generated = `runCommand "generated" {} ''mkdir $out; echo "import ./n.nix + 1" > $out/default.nix; ln -s \${writeText "n" "41"} $out/n.nix''`;
    const { stdout } = await machine.firn("eval", "-E", `with import <firn>; import (${generated})`);
    expect(stdout).toBe("42\n");
    await machine.build(`writeText "answer" (toString (import (${generated})))`);
    expect(machine.read("result")).toBe("42");
  });

  test("collects what no link and no running build holds", async () => {
    const gate = await openGate();
    const split = `runCommand "split" { outputs = [ "out" "dev" ]; } "echo \${writeText "needed" "1"} > $out; echo $out > $dev"`;
    const [dev, out] = (await machine.build(split, "-o", "split")).stdout.trim().split("\n");
    const [devFiles, outFiles] = ["split-dev", "split"].map((link) => fs.readlinkSync(machine.file(link)));
    const needed = outFiles.replace(/[^/]*$/, machine.read("split").trim().replace(/.*\//, ""));
    fs.rmSync(machine.file("split-dev"));
    const running = machine.startBuild(gate.derivation("held", 'input = writeText "input" "2";', "cat $input"));
    await until(() => gate.waiting() === 1);

    expect((await gc()).stdout).toMatch(/^\d+ store paths deleted, .* freed\n$/);
    expect([devFiles, outFiles, needed].map((file) => fs.existsSync(file))).toEqual([false, true, true]);
    gate.release();
    expect((await running.done).status).toBe(0);

    // Only the collected output is made again, and it names the one that stayed.
    const inode = fs.statSync(outFiles).ino;
    expect((await machine.build(split, "-o", "split")).stdout).toBe(`${dev}\n${out}\n`);
    expect([machine.read("split-dev"), fs.statSync(outFiles).ino]).toEqual([`${out}\n`, inode]);
  });

  test("holds an output that was built earlier while evaluation imports it", async () => {
    const gate = await openGate();
    const imported = 'runCommand "imported" {} "echo 7 > $out"';
    await machine.build(imported, "-o", "imported");
    const files = fs.readlinkSync(machine.file("imported"));
    fs.rmSync(machine.file("imported"));
    const running = machine.startBuild(`builtins.seq (import (${imported})) ${gate.derivation("after-import")}`);
    await until(() => gate.waiting() === 1);
    await gc();
    expect(fs.existsSync(files)).toBe(true);
    gate.release();
    expect(builtNames(await running.done)).toEqual(["after-import"]);
    await gc();
    expect(fs.existsSync(files)).toBe(false);
  });

  test("builds, links and shows logs in the REPL", async () => {
    const { stdout, stderr } = await machine.repl(
      ":l <firn>",
      ':b runCommand "broken" {} "exit 3"',
      'hello = runCommand "hello" {} "echo hi > $out; echo said hi"',
      ":b hello",
      ":bl hello",
      ":log hello",
    );
    expect(stdout + stderr).toContain("failed with exit code 3");
    expect(stdout).toMatch(/ out -> \/\S+-hello\n/);
    expect(stdout).toMatch(/^said hi$/m);
    await gc();
    expect(machine.read("repl-result-out")).toBe("hi\n");
  });

  test("a piped import follows the link that :bl has just moved", async () => {
    const lines = [1, 2].flatMap((n) => [`:bl runCommand "n" {} "echo ${n} > $out"`, "[ (import ./repl-result-out) ]"]);
    const { stdout } = await machine.repl(":l <firn>", ...lines);
    expect(stdout.match(/^\[.*/gm)).toEqual(["[ 1 ]", "[ 2 ]"]);
  });
});
