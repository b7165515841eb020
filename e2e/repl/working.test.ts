import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { hasTmux } from "../../scripts/tmux.ts";
import { openRepl } from "./open.ts";

const files = {
  "f.nix": `{
    tools = {
      /** Greets a person.\n\n# Type\n\n\`\`\`\ngreet :: String -> String\n\`\`\` */
      greet = name: "hello \${name}";
      greedy = throw "too much";
      "green light".on = true;
    };
    endless = let f = n: if n == 0 then 0 else f (n - 1) + f (n - 1); in f 60;
    text = builtins.readFile ./text;
  }`,
  text: "one",
};
const open = (options) => openRepl({ args: ["f.nix"], files, ...options });

describe.skipIf(!hasTmux)("working, in tmux", () => {
  test.each([80, 40])(
    "the menu describes its selection, and a call shows its signature, in %i columns",
    async (columns) => {
      const { terminal } = await open({ columns });
      terminal.type("tools.g\t");
      await terminal.shows(/› greedy\n.*"green light".*greet.*«error: too much»/s);
      terminal.press("Up");
      await terminal.shows(/› greet\n +String -> String\n +Greets a person\./);
      terminal.type("\r ");
      await terminal.shows(/tools\.greet\n +greet name :: String -> String$/);
      terminal.type('"you"\r');
      await terminal.shows(/tools\.greet "you"\n"hello you"\n\nfirn>$/);
    },
  );

  test("the terminal and a named pipe are refused, and not waited for", async () => {
    const { terminal, folder } = await open({ columns: 160 });
    execFileSync("mkfifo", [`${folder}/pipe`]);
    for (const name of ["/dev/stdin", "./pipe"]) {
      terminal.type(`builtins.readFile ${name}\r`);
      await terminal.shows(new RegExp(`${name.slice(1)}' is not a regular file, but a pipe or a device\n\nfirn>$`));
    }
    terminal.type("builtins.readFile /dev/null\r");
    await terminal.shows(/\n""\n\nfirn>$/);
  });

  test("a completion that has no end does not hold up typing", async () => {
    const { terminal } = await open();
    terminal.type("endless.\t\x151 + 2\r");
    await terminal.shows("firn> 1 + 2\n3");
  });

  test("what stands before a dot is evaluated while the rest is typed, and gives way to Enter", async () => {
    const { terminal, folder } = await open();
    terminal.type("lib.id text.");
    await terminal.shows(/lib\.id text\.\n +id value/);
    terminal.type("a (tools.greet ");
    await terminal.shows(/greet name :: String -> String$/);
    fs.writeFileSync(`${folder}/text`, "two");
    terminal.type("\x15text\r");
    await terminal.shows('firn> text\n"one"');
    terminal.type("lib.id endless.");
    await terminal.shows(/lib\.id endless\.\n +id value/);
    terminal.type("\x151 + 2\r");
    expect(await terminal.shows("firn> 1 + 2\n3")).not.toContain("evaluating");
  });

  test("Ctrl-C stops evaluating and printing, and keeps the bindings", async () => {
    const { terminal } = await open();
    terminal.type('kept = builtins.trace "once" 7\rkept\rendless\r');
    await terminal.shows(/endless\n. evaluating \d+\.\ds/);
    terminal.press("C-c");
    await terminal.shows(/interrupted by the user\n+firn>$/);
    terminal.type(':p let row = builtins.genList toString 5000; in map (_: row ++ [ "end" ]) row\r');
    await terminal.shows('"end"');
    terminal.press("C-c");
    await terminal.shows(/"end".*\nerror: interrupted by the user\n+firn>$/s);
    terminal.type("kept * 6\r");
    await terminal.shows("kept * 6\n42");
  });

  test("ten thousand lines go to the scrollback once", async () => {
    const { terminal } = await open();
    terminal.type("builtins.genList (n: n) 10000\r1 + 1\r");
    const numbers = (await terminal.shows("1 + 1\n2")).match(/^ {2}\d+$/gm).map(Number);
    expect(numbers).toEqual(Array.from({ length: 10_000 }, (_, index) => index));
  });

  test(":r and :watch follow the files", async () => {
    const { terminal, folder } = await open();
    terminal.type('loud = text + "!"\rloud\r');
    await terminal.shows('"one!"');
    fs.writeFileSync(`${folder}/text`, "two");
    terminal.type(":r\r:watch loud\rhalf typed");
    await terminal.shows(/"two!"\n+firn> half typed/);
    fs.writeFileSync(`${folder}/text`, "three");
    await terminal.shows(/"three!"\n+firn> half typed\n.*stops watching loud$/);
    terminal.press("C-c", "C-c");
    await terminal.shows(/\^C\nfirn>$/);
  });

  test.each([110, 40])(":browse filters, opens, shows docs and hands over a path, in %i columns", async (columns) => {
    const { terminal } = await open({ columns });
    terminal.type(
      ':browse builtins.listToAttrs (builtins.genList (n: { name = "n${toString n}"; value = tools; }) 50000)\r',
    );
    await terminal.shows(/› ?▸ n0 +\{ 3 attributes \}/);
    terminal.type("/n31337\r\r");
    await terminal.shows(/▾ n31337.*greedy +«error: too much»/s);
    terminal.press("End");
    await terminal.shows("Greets a person.");
    terminal.type('\t "x"\r');
    expect(await terminal.shows('"hello x"')).not.toContain("attributes");
  });

  test("the debugger completes local names, and Ctrl-C and Ctrl-D work at a stop", async () => {
    const { terminal } = await open({ args: ["--debugger", "f.nix"] });
    terminal.type("let secret = 21; in builtins.break secret\r");
    await terminal.shows(/debug>$/);
    terminal.type("endless\r");
    await terminal.shows(/debug> endless\n. evaluating/);
    terminal.press("C-c");
    await terminal.shows(/interrupted.*debug>$/s);
    terminal.type("2 * secr\t");
    await terminal.shows("2 * secret");
    terminal.type("\r\x04");
    await terminal.shows(/\n42\n.*firn>$/s);
  });
});
