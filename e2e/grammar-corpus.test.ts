import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { disagreements } from "../packages/vscode-extension/test/disagreements.ts";

const corpus = process.env.FIRN_CORPUS;
/** Every tenth file, unless FIRN_WHOLE_CORPUS is set. */
const stride = process.env.FIRN_WHOLE_CORPUS ? 1 : 10;

/** Names whose role only the next line tells. They keep the colour of another kind of name. */
const ROLE_ON_NEXT_LINE = /: variable\.\S+ at "[\w'-]+\s*(#.*)?\\n/;

test("the TextMate grammar scopes real code as the parser reads it", { timeout: 1_800_000 }, ({ skip }) => {
  skip(!corpus, "FIRN_CORPUS is not set");
  const files = fs
    .readdirSync(corpus, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".nix"))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort()
    .filter((_, index) => index % stride === 0);
  const compared = files.map((file) => disagreements(fs.readFileSync(file, "latin1"), file)).filter(Boolean);
  console.log(
    [`${compared.length} files compared; ${compared.flat().length} lines differ`, ...compared.flat()].join("\n"),
  );
  expect(compared.length).toBeGreaterThan(0);
  expect(compared.flat().filter((line) => !ROLE_ON_NEXT_LINE.test(line))).toEqual([]);
});
