import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { removeTree } from "../../packages/evaluator/src/store/embedded/trees.ts";
import { openGate } from "./gate.ts";
import { builtNames, Machine, until } from "./machine.ts";

const [machine, remote] = [new Machine("daemon"), new Machine("chroot")];
beforeAll(() => machine.boot());
afterAll(() => Promise.all([machine.dispose(), remote.dispose()]));

test("builds over ssh, reads the result for an import, and shows the remote log", async () => {
  // Stands for ssh: it notes the host, and gives the command to a shell that has the other machine's environment.
  const variables = Object.entries(remote.env).map(([name, value]) => `'${name}=${value}'`);
  const local = new Machine("fallback");
  const script = `#!/bin/sh\necho "$1" > hosts; while [ "$1" != -- ]; do shift; done; shift
    exec /usr/bin/env -i ${variables.join(" ")} /bin/sh -c "$*"`;
  local.write("../bin/ssh", script, 0o755);
  local.write("source/n.nix", "20");
  const doubled = `runCommand "doubled" {} "echo logged; mkdir $out; echo '2 * import \${./source}/n.nix' > $out/default.nix"`;
  const store = ["--store", "ssh-ng://me@builder"];
  try {
    const { stdout, stderr } = await local.build(`writeText "n" (toString (import (${doubled})))`, ...store);
    expect(fs.readFileSync(`${remote.root}/chroot${stdout.trim()}`, "utf8")).toBe("40");
    expect([local.read("hosts"), stderr]).toEqual(["me@builder\n", expect.stringContaining("no link was made")]);
    expect((await local.startFirn(store, `:l <firn>\n:log ${doubled}\n`).done).stdout).toMatch(/^logged$/m);

    // An output that is built already is only downloaded.
    removeTree(`${local.env.HOME}/.cache/firn/remote-paths`);
    const again = await local.firn("eval", ...store, "-E", `with import <firn>; import (${doubled})`);
    expect([again.stdout, builtNames(again)], again.stderr).toEqual(["40\n", []]);
    expect(fs.readdirSync(`${local.env.HOME}/.cache/firn/remote-paths`)).toHaveLength(1);

    local.write("../bin/ssh", "#!/bin/sh\necho 'Permission denied (publickey).' >&2; exit 255");
    expect(await local.failure(doubled, ...store)).toMatch(/cannot connect to .*me@builder.*\s+Permission denied/);
  } finally {
    await local.dispose();
  }
});

test("lets Nix take an output from a binary cache", async () => {
  const cached = 'runCommand "cached" { allowSubstitutes = true; } "echo cached > $out"';
  const output = (await machine.build(cached, "--no-link")).stdout.trim();
  machine.install("nix");
  const cache = `file://${machine.root}/cache`;
  await machine.start("nix", ["--extra-experimental-features", "nix-command", "copy", "--to", cache, output]).done;
  await machine.firn("gc", "--store", "daemon");
  expect(fs.existsSync(output)).toBe(false);

  const env = { NIX_REMOTE: "local", NIX_CONFIG: `substituters = ${cache}?trusted=true` };
  const result = await machine.startFirn(["build", "-E", `with import <firn>; ${cached}`], "", env).done;
  expect([builtNames(result), result.stderr]).toEqual([[], expect.stringContaining(`fetching '${output}'`)]);
  expect(machine.read("result")).toBe("cached\n");
});

test("a link is a root that Nix knows, and -L streams the log", async () => {
  const { stdout, stderr } = await machine.build('runCommand "rooted" {} "seq 200; touch $out"', "-L");
  expect(stderr.match(/^rooted> \d+$/gm)).toHaveLength(200);
  const roots = await machine.start("nix-store", ["--query", "--roots", stdout.trim()]).done;
  expect(roots.stdout).toContain(machine.file("result"));
});

test("hands derivations to nix-shell and nix-env", async () => {
  // nix-shell starts this in place of an interactive Bash.
  const shell = machine.write(
    "shell",
    '#!/bin/sh\necho "in a shell for $name"; if command -v greet; then greet; fi',
    0o755,
  );
  const input = [
    ":l <firn>",
    'greet = writeShellScriptBin "greet" "echo greeted"',
    ":sh greet",
    ":u greet",
    ":i greet",
    "",
  ];
  const { stdout, stderr } = await machine.startFirn([], input.join("\n"), { NIX_BUILD_SHELL: shell }).done;
  expect(stdout, stderr).toMatch(/in a shell for greet\n[\s\S]*in a shell for shell\n.*bin\/greet\ngreeted\n/);
  expect(fs.existsSync(`${machine.env.HOME}/.nix-profile/bin/greet`), stderr).toBe(true);
});

test("builds for a user whom the daemon does not trust", async () => {
  const args = ["build", "-E", '(import <firn>).writeText "untrusted" "${./source}"'];
  machine.write("source", "anything");
  const { status, stderr } = await machine.startFirn(args, "", {
    NIX_CONFIG: `substituters = file://${machine.root}/other`,
  }).done;
  expect([status, stderr]).toEqual([0, expect.stringMatching(/ignoring untrusted substituter/)]);
});

test(":u lets a package's own stdenv set the shell up, and needs no nixpkgs", async () => {
  const stdenv = `runCommand "stdenv" {} "mkdir $out; echo 'echo set up with $buildInputs; exit' > $out/setup"`;
  const input = `:l <firn>\n:u runCommand "package" { stdenv = ${stdenv}; } "touch $out"\n`;
  const { stdout, stderr } = await machine.startFirn([], input).done;
  expect(stdout, stderr).toMatch(/^set up with \S+-package$/m);
  expect(stderr).not.toContain("nixpkgs");
});

test.each(["SIGINT", "SIGKILL"] as const)("%s also stops a builder behind nix-daemon --stdio", async (signal) => {
  const gate = await openGate();
  const running = remote.startBuild(gate.derivation(signal));
  await until(() => gate.waiting() === 1);
  running.child.kill(signal);
  await until(() => gate.waiting() === 0);
  gate.release();
  expect(builtNames(await remote.build(gate.derivation(signal)))).toEqual([signal]);
});
