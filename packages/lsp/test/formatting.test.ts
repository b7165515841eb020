import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { temporaryFolder } from "./support/client.ts";
import { useFixtures } from "./support/fixture.ts";

const programs = temporaryFolder();
const open = useFixtures({ env: { PATH: programs } });
afterAll(() => fs.rmSync(programs, { recursive: true }));

const SQUEEZE = 'process.stdout.write(fs.readFileSync(0, "utf8").replace(/ +/g, " ").replaceAll("\\r", ""))';
const script = (code: string) => ({ formatter: [process.execPath, "-e", code] });

async function format(text: string, settings?: object) {
  const fixture = open(text, settings);
  const edits = await fixture.ask("formatting", { options: { tabSize: 2, insertSpaces: true } });
  const warning = fixture.client.sent("window/showMessage").at(-1)?.message;
  return { edits, warning, text: edits && fixture.edited(edits) };
}

test("only the lines that change are replaced", async () => {
  const { text, edits } = await format('[\n"😀"   "é"\n]\n', script(SQUEEZE));
  expect(text).toBe('[\n"😀" "é"\n]\n');
  expect(edits[0].range).toEqual({ start: { line: 1, character: 0 }, end: { line: 2, character: 0 } });
  expect((await format("[ 1 ]", script(SQUEEZE))).edits).toEqual([]);
});

test("CRLF stays", async () => {
  expect((await format("[\r\n1   2\r\n]\r\n", script(SQUEEZE))).text).toBe("[\r\n1 2\r\n]\r\n");
});

test.each([
  ['console.log("half"); console.error("no good"); process.exit(1)', "failed: no good"],
  ["", "printed nothing"],
  ['process.kill(process.pid, "SIGTERM")', "failed: SIGTERM"],
])("a formatter that runs %j gives no edit", async (code, reason) => {
  expect(await format("[   1 ]", script(code))).toMatchObject({
    edits: null,
    warning: expect.stringContaining(reason),
  });
});

test("a missing formatter is named", async () => {
  expect((await format("1", { formatter: ["no-such-formatter"] })).warning).toContain("'no-such-formatter'");
  expect((await format("1")).warning).toContain("Install nixfmt or alejandra");
});

test("nixfmt is preferred to alejandra", async () => {
  const install = (name: string) =>
    fs.writeFileSync(path.join(programs, name), `#!/bin/sh\necho "${name}" "$@"`, { mode: 0o755 });
  install("alejandra");
  expect((await format("1")).text).toBe("alejandra --quiet -\n");
  install("nixfmt");
  expect((await format("1")).text).toBe("nixfmt\n");
});
