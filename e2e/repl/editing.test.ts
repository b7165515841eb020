import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../../packages/evaluator/test/fetch/fixtures.ts";
import { hasTmux } from "../../scripts/tmux.ts";
import { FIRN, openRepl } from "./open.ts";

describe.skipIf(!hasTmux)("editing, in tmux", () => {
  test("readline's keys, indentation and highlighting, even where CI is set", async () => {
    const { terminal } = await openRepl({ env: { CI: "true", DEV: "true" } });
    terminal.type("2 * junk");
    terminal.press("C-w", "3", "C-a", "1", "Enter");
    await terminal.shows("firn> 12 * 3\n36");
    terminal.type("x = {\ra = let\rb = 1;\rin b;\r}\rx\r");
    await terminal.shows("firn> x = {\n        a = let\n          b = 1;\n        in b;\n      }\nfirn> x\n{ a = 1; }");
    terminal.type("y = if true");
    expect(await terminal.shows("\x1b[33mif", "-e")).toContain("\x1b[36mtrue");
  });

  test("Alt-Enter goes on with a whole input, and Ctrl-L clears all else", async () => {
    const { terminal } = await openRepl();
    terminal.type("20");
    terminal.press("M-Enter");
    terminal.type("+ 2");
    terminal.press("C-l");
    await terminal.shows(/^firn> 20\n +\+ 2$/, "-S", "0");
    terminal.press("Enter");
    await terminal.shows("+ 2\n22");
  });

  test("an editor gets the keyboard, and the prompt takes it back", async () => {
    const files = {
      "f.nix": "{ a = 1; }",
      "editor.sh": 'echo "New value?"; read value; echo "{ a = $value; }" > "$1"',
    };
    const { terminal } = await openRepl({ args: ["f.nix"], files, env: { EDITOR: "sh editor.sh" } });
    terminal.type(":e ./f.nix\r");
    await terminal.shows("New value?");
    terminal.type("42\r");
    await terminal.shows(/New value\?\n42\n.*firn>$/s);
    terminal.type("a + 1\r");
    await terminal.shows("firn> a + 1\n43");
  });

  test("the cursor counts wide and combining characters, also after a resize", async () => {
    const { terminal } = await openRepl();
    const cursor = () => expect.poll(() => terminal.fact("cursor_x"), { timeout: 30_000 });
    terminal.type(`"漢字e\u0301${"a".repeat(40)}"`);
    await cursor().toBe("53");
    // tmux tells a program its new size late, so the last change, the highlighting, must be drawn before.
    await terminal.shows("\x1b[35m", "-e");
    terminal.resize(40, 24);
    await cursor().toBe("20");
    expect((await terminal.shows(/a\n {6}a{13}"$/)).match(/firn>/g)).toHaveLength(1);
    terminal.press("C-a", "Right", "Right", "Right", "Right", "BSpace", "BSpace", "Enter");
    await terminal.shows('\n"漢aaa');
  });

  test("a paste waits for Enter, keeps its tabs and spaces, and may hold several inputs", async () => {
    const { terminal } = await openRepl();
    terminal.paste("s = ''\n  a\tb\n    c\n''\ns\n");
    expect(await terminal.shows(/''\n {6}s$/)).not.toContain("\\t");
    terminal.press("Enter");
    await terminal.shows('firn> s\n"a\\tb\\n  c\\n"');
    terminal.paste(`builtins.length [\n${"  1\n".repeat(3000)}]`);
    terminal.press("Enter");
    await terminal.shows(/\n3000\n\nfirn>$/);
  });

  test("nothing is lost that is typed before the prompt, or faster than it is evaluated", async () => {
    const { terminal } = await openRepl({ command: [process.execPath, FIRN] });
    terminal.type(`n = 0\r${"n = n + 1\r".repeat(200)}n * 1000\r`);
    await terminal.shows("\n200000\n");
  });

  test("two REPLs share a history, with entries whole, searched and suggested", async () => {
    const env = { XDG_STATE_HOME: temporaryFolder() };
    const [first, second] = await Promise.all([openRepl({ env }), openRepl({ env })]);
    first.terminal.type("[\r111\r]\r");
    await first.terminal.shows("[ 111 ]");
    second.terminal.type("222 + 1\r");
    await second.terminal.shows("223");
    const { terminal } = await openRepl({ env });
    terminal.press("Up", "Up");
    await terminal.shows("firn> [\n        111\n      ]");
    terminal.press("C-c", "2");
    await terminal.shows(/firn> 222 \+ 1$/);
    terminal.press("Right", "0", "Enter", "C-r", "1", "1");
    await terminal.shows(/232.*search history: 11/s);
    terminal.press("Enter");
    await terminal.shows("[ 111 ]");
  });

  test("a history that cannot be saved costs one warning", async () => {
    const { terminal } = await openRepl({ env: { XDG_STATE_HOME: "/dev/null/state" } });
    terminal.type("1 + 1\r2 + 2\r");
    expect((await terminal.shows("\n4")).match(/cannot keep the history/g)).toHaveLength(1);
  });

  test("Ctrl-Z keeps the input, and Ctrl-D leaves the terminal as it was", async () => {
    const { terminal } = await openRepl({ command: ["PS1=$ ", "HISTFILE=/dev/null", "bash", "--norc"] });
    terminal.type(`stty -g > before; "${process.execPath}" "${FIRN}"\r`);
    await terminal.shows(/lib is.*firn>$/s);
    terminal.type("40 + \x1a");
    await terminal.shows(/Stopped.*\$$/s);
    terminal.type("fg\r");
    await terminal.shows(/fg.*firn> 40 \+$/s);
    terminal.type("2\r\x04");
    await terminal.shows(/\n42\n+\$$/);
    terminal.type("stty -g | cmp - before; echo same=$?\r");
    await terminal.shows("same=0");
    expect(terminal.fact("cursor_flag")).toBe("1");
  });

  test.each([{ NO_COLOR: "1" }, { TERM: "dumb" }])("%j shows no styles", async (env) => {
    const { terminal } = await openRepl({ env });
    terminal.type('[\r"a" ]\r:doc map\rnope\r');
    await terminal.shows(/\[ "a" \].*builtins\.map.*undefined variable/s);
    expect(terminal.text("-e")).not.toContain("\x1b");
  });
});
