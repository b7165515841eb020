import { expect, onTestFinished, test } from "vitest";
import { Terminal } from "../../scripts/tmux.ts";
import { openGate } from "./gate.ts";
import { FIRN, Machine, until } from "./machine.ts";

const LIVE_VIEW = /0\/1 built, 1 running\] \d+s\n\s*building slow \d+s\n\s*slow> at the gate/;

async function setUp(kind: "daemon" | "embedded", args: string[]) {
  const [machine, gate] = [new Machine(kind), await openGate()];
  await machine.boot();
  machine.write("default.nix", `with import <firn>; { slow = ${gate.derivation("slow")}; }`);
  const variables = Object.entries(machine.env).map(([name, value]) => `${name}=${value}`);
  const terminal = new Terminal(
    ["-i", "TERM=xterm-256color", "LANG=C.UTF-8", ...variables, process.execPath, FIRN, ...args],
    {
      folder: machine.file(""),
      env: process.env,
      columns: 160,
      rows: 30,
    },
  );
  onTestFinished(() => {
    terminal.close();
    return machine.dispose();
  });
  return { machine, gate, terminal };
}

test.each(["daemon", "embedded"] as const)(
  "on the %s store, the REPL shows progress, and Ctrl-C returns to the prompt",
  async (kind) => {
    const { machine, gate, terminal } = await setUp(kind, ["repl", "default.nix"]);
    terminal.type(":bl slow\r");
    await terminal.shows(LIVE_VIEW);
    await until(() => gate.waiting() === 1);
    terminal.press("C-c");
    await terminal.shows("interrupted");
    await until(() => gate.waiting() === 0);

    gate.release();
    terminal.type(":bl slow\r");
    expect(await terminal.shows(/repl-result-out.*/)).not.toContain("at the gate");
    expect(machine.read("repl-result-out")).toBe("half\nslow\n");
  },
);

test("firn build shows progress, and leaves only its results", async () => {
  const { gate, terminal } = await setUp("embedded", ["build"]);
  await terminal.shows(LIVE_VIEW);
  gate.release();
  expect(await terminal.shows("(./result)")).toMatch(
    /^building '\S+'\.\.\.\n {2}out -> \S+-slow \(\.\/result\)(\s+Pane is dead.*)?$/,
  );
});
