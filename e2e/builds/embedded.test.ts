import fs from "node:fs";
import os from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { Database } from "../../packages/evaluator/src/store/embedded/database.ts";
import { printHash } from "../../packages/evaluator/src/store/hash.ts";
import { hashNar } from "../../packages/evaluator/src/store/nar.ts";
import { diskFiles } from "../../packages/evaluator/src/system/file-system.ts";
import { openGate } from "./gate.ts";
import { builtNames, FIRN, type Kind, Machine, until } from "./machine.ts";

function machineOf(kind: Kind, homeName?: string): Machine {
  const machine = new Machine(kind, homeName);
  onTestFinished(() => machine.dispose());
  return machine;
}

test("a sandboxed builder has no home, no network, no other store path, and cannot change its inputs or the system", async () => {
  const machine = machineOf("embedded");
  const gate = await openGate();
  await machine.build('writeText "unrelated" ""');
  await machine.build(`runCommand "probe" { input = writeText "input" ""; } ''
    try() { if (eval "$2") > /dev/null 2>&1; then echo "$1"; fi; }
    {
      try home "ls ${machine.env.HOME}"
      try shelter "mkdir $HOME"
      try network "exec 3<> /dev/tcp/127.0.0.1/${gate.port}"
      try unrelated "ls /nix/store/*-unrelated"
      try change-input "chmod +w $input"
      try system "test -w /usr || test -w /etc"
      try read-input "cat $input"
      try scratch "touch /tmp/a $TMPDIR/a"
    } > $out''`);
  expect([machine.read("result"), gate.arrivals()]).toEqual(["read-input\nscratch\n", 0]);
});

test("a builder sees each of many inputs whole, and cannot change the store through one", async () => {
  const machine = machineOf("embedded");
  const inputs = 'builtins.genList (n: writeText "input" "${toString n}\\n") 40';
  const spoil = "for input in $inputs; do (chmod +w $input && echo spoilt > $input) 2> /dev/null || true; done";
  await machine.build(`runCommand "spoiler" { inputs = ${inputs}; } "${spoil}; touch $out"`);
  await machine.build(`runCommand "reader" { inputs = ${inputs}; } "cat $inputs > $out"`);
  expect(machine.read("result")).toBe(Array.from({ length: 40 }, (_, n) => `${n}\n`).join(""));
});

test("falls back where bubblewrap cannot run, also in a home whose name needs quoting", async () => {
  const machine = machineOf("fallback", "Zoë's home");
  machine.write("../bin/bwrap", "#!/bin/sh\necho 'bwrap: No permissions' >&2; exit 1", 0o755);
  const { stdout, stderr } = await machine.build('runCommand "hello" {} "cat ${writeText "hi" "hi"} > $out"');
  onTestFinished(() => fs.unlinkSync(stdout.replace(/\/objects\/.*/s, "")));
  expect(stderr).toContain("bubblewrap cannot run here (bwrap: No permissions), so builds are not isolated");
  expect(machine.read("result")).toBe("hi");
  expect((await machine.firn("eval", "-E", "builtins.storeDir")).stdout).toBe('"/nix/store"\n');
});

test.each(["embedded", "fallback"] as const)(
  "on the %s store, whatever is valid after kill -9 is whole",
  async (kind) => {
    const machine = machineOf(kind);
    const database = new Database(machine.embeddedStore);
    const chain = `builtins.foldl' (before: n: runCommand "step-\${toString n}" { outputs = [ "out" "dev" ]; } ''
    mkdir $out; for i in {1..40}; do echo \${before} > $out/$i; done; echo $out > $dev
  '') (writeText "start" "") (builtins.genList (n: n) 12)`;
    const valid = () =>
      fs.existsSync(`${database.folder}/version`) ? [...database.names()].filter((name) => database.info(name)) : [];

    // Each round gets a little further, and is killed at whatever it is doing by then.
    for (let round = 0; round < 6; round++) {
      const before = valid().length;
      const running = machine.startBuild(chain);
      await until(() => valid().length > before || running.child.exitCode !== null);
      running.child.kill("SIGKILL");
      await running.done;
      for (const name of valid()) {
        const { narHash, references } = database.info(name) ?? expect.fail();
        expect(printHash(hashNar(diskFiles, database.objectPath(name)).hash)).toBe(narHash);
        expect(valid()).toEqual(expect.arrayContaining([...references]));
      }
    }
    await machine.build(chain);
    expect(fs.readdirSync(machine.file("result"))).toHaveLength(40);

    for (const link of ["result", "result-dev"]) fs.rmSync(machine.file(link));
    // A kill between two outputs leaves the second without a record, and no later step needs it.
    database.unregister([...database.names()].find((name) => name.endsWith("step-11-dev")) ?? expect.fail());
    const count = database.names().size;
    expect((await machine.firn("gc", "--dry-run")).stdout).toContain(`${count} store paths would be deleted`);
    expect((await machine.firn("gc")).stdout).toContain(`${count} store paths deleted`);
    for (const part of ["objects", "info", "logs", "roots", "locks"]) {
      expect(fs.readdirSync(`${database.folder}/${part}`)).toEqual([]);
    }
  },
);

test("on a full disk, a build says so, and firn gc still makes room", async () => {
  const machine = machineOf("fallback");
  for (const tool of ["unshare", "mount", "sh"]) machine.install(tool);
  // tmpfs counts no blocks for folders, so its files are what runs out.
  const script = `mount -t tmpfs -o size=4m,nr_inodes=200 disk "$HOME" || exit
    build() { "$0" "$FIRN" build --no-link -E "with import <firn>; $1" 2>&1; }
    build 'runCommand "many" {} "mkdir $out; touch $out/{1..80}"' > /dev/null
    build 'runCommand "large" {} "head -c 9000000 /dev/zero > $out 2> /dev/null"'
    n=0; while true 2> /dev/null > "$HOME/$n"; do n=$((n + 1)); done
    build 'writeText "late" ""'
    "$0" "$FIRN" gc 2>&1 && build 'writeText "late" ""'`;
  const namespace = ["--map-root-user", "--mount", "sh", "-c", script, process.execPath];
  const { status, stdout, stderr } = await machine.start("unshare", namespace, "", { FIRN }).done;
  expect(stdout).toContain("note: build failure may have been caused by lack of free disk space");
  expect(stdout).toContain(
    `error: cannot write the embedded store in '${machine.embeddedStore}': No space left on device; 'firn gc' removes`,
  );
  expect(stdout).toMatch(/ store paths deleted.*-late\n$/s);
  expect(status, stderr).toBe(0);
});

test("importing what is built already writes no derivation to the store", async () => {
  const machine = machineOf("embedded");
  const generated = 'runCommand "generated" {} "echo 7 > $out"';
  await machine.build(generated);
  await machine.firn("gc");
  expect((await machine.firn("eval", "-E", `with import <firn>; import (${generated})`)).stdout).toBe("7\n");
  expect(fs.readdirSync(`${machine.embeddedStore}/objects`)).toEqual([expect.stringMatching(/-generated$/)]);
});

test("every command refuses an import from a derivation where the settings say so, even once it is built", async () => {
  const machine = machineOf("embedded");
  const imported = '(import <firn>).writeText "copy" (builtins.readFile ((import <firn>).writeText "a" ""))';
  const forbidding = ["--option", "allow-import-from-derivation", "false"];
  await machine.build(imported);
  const results = await Promise.all([
    machine.firn("build", ...forbidding, "-E", imported),
    machine.firn("eval", ...forbidding, "-E", `(${imported}).drvPath`),
    machine.startFirn(forbidding, `:b ${imported}\n`).done,
  ]);
  for (const { stderr } of results) expect(stderr).toContain("'allow-import-from-derivation' is disabled");
});

test("restricted evaluation reads what it has had built and what that refers to, but no other output", async () => {
  const machine = machineOf("embedded");
  const inner = '(import <firn>).writeText "inner" "7"';
  const outer = `(import <firn>).writeText "outer" "\${${inner}}"`;
  const bare = `import (builtins.unsafeDiscardStringContext (${inner}))`;
  const flags = ["eval", "--restrict-eval", "--option", "trace-import-from-derivation", "true", "-E"];
  expect(await machine.firn(...flags, `builtins.seq (builtins.readFile (${outer})) (${bare})`)).toMatchObject({
    stdout: "7\n",
    stderr: expect.stringMatching(/built '.*-outer.drv\^out' during evaluation/),
  });
  expect((await machine.firn(...flags, bare)).stderr).toContain("-inner' is forbidden in restricted mode");
});

test("runs as many builders at once as max-jobs says", async () => {
  const machine = machineOf("embedded");
  const gate = await openGate();
  const names = Array.from({ length: os.availableParallelism() + 2 }, (_, n) => `job${n}`);
  const code = `with import <firn>; [ ${names.map((name) => gate.derivation(name)).join(" ")} ]`;
  const built = machine.firn("build", "--option", "max-jobs", String(names.length), "-E", code);
  await until(() => gate.waiting() === names.length);
  gate.release();
  expect((await built).status).toBe(0);
});

test("a builder is told the cores that the settings allow", async () => {
  const cores = 'with import <firn>; import (runCommand "cores" {} "echo $NIX_BUILD_CORES > $out")';
  expect((await machineOf("embedded").firn("eval", "--option", "cores", "37", "-E", cores)).stdout).toBe("37\n");
});

test.each([
  ["timeout", "while true; do echo busy; sleep 0.1; done", "timed out after 1 seconds."],
  ["max-silent-time", "sleep 600", "timed out after 1 seconds of silence."],
])("%s stops a builder", async (setting, script, reason) => {
  const code = `(import <firn>).runCommand "endless" {} "${script}"`;
  const { status, stderr } = await machineOf("embedded").firn("build", "--option", setting, "1", "-E", code);
  expect([status, stderr]).toEqual([1, expect.stringContaining(reason)]);
});

test("a builder's leftover processes end with it", async () => {
  const machine = machineOf("fallback");
  const gate = await openGate();
  await machine.build(`runCommand "forks" {} "exec 3<> /dev/tcp/127.0.0.1/${gate.port}; sleep 600 & touch $out"`);
  await until(() => gate.arrivals() === 1 && gate.waiting() === 0);
});

test("evaluation alone creates no store, and the hand-overs say that they need Nix", async () => {
  const machine = machineOf("embedded");
  expect((await machine.firn("eval", "-E", '((import <firn>).writeText "a" "").outPath')).status).toBe(0);
  const { stdout, stderr } = await machine.repl(
    ":l <firn>",
    ...["sh", "u", "i"].map((name) => `:${name} writeText "a" ""`),
  );
  expect((stdout + stderr).match(/needs '[a-z-]+'/g)).toEqual([
    "needs 'nix-shell'",
    "needs 'nix-shell'",
    "needs 'nix-env'",
  ]);
  expect(fs.existsSync(machine.embeddedStore)).toBe(false);
});

test("firn build selects attributes, and explains what it cannot do", async () => {
  const machine = machineOf("embedded");
  machine.write("default.nix", 'with import <firn>; { a = writeText "a" "A"; b.c = writeText "c" "C"; n = 1; }');
  expect(builtNames(await machine.firn("build"))).toEqual(["a"]);
  await machine.firn("build", "default.nix", "-A", "b.c", "-A", "a");
  expect([machine.read("result"), machine.read("result-2")]).toEqual(["C", "A"]);

  machine.write(
    "flake/flake.nix",
    `{ outputs = _: { packages.${process.arch === "x64" ? "x86_64" : "aarch64"}-linux.hi = derivation {
    name = "hi"; system = "${process.arch === "x64" ? "x86_64" : "aarch64"}-linux"; builder = "/bin/sh"; args = [ "-c" "/bin/cat \${./hi} > $out" ]; }; }; }`,
  );
  machine.write("flake/hi", "from a flake");
  await machine.firn("build", "./flake#hi");
  expect(machine.read("result")).toBe("from a flake");

  machine.write("mine", "precious");
  const cases: [string[], string][] = [
    [["-A", "a", "-o", "mine"], "already exists"],
    [["-A", "n"], "derivation"],
    [["-A", "zzz"], "zzz"],
    [["--store", "nowhere"], "unknown store 'nowhere'"],
    [["--store", "daemon"], "--store embedded builds without Nix"],
    [["absent.nix"], "absent.nix"],
  ];
  for (const [args, message] of cases) {
    expect(await machine.firn("build", ...args)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  }
  expect(machine.read("mine")).toBe("precious");
});
