import { expect, test } from "vitest";
import { CancellationTokenSource, type CodeAction, type CompletionItem, LSPErrorCodes } from "vscode-languageserver";
import { useFixtures } from "./support/fixture.ts";

const open = useFixtures();

/** Runs for as long as it is let, in little memory. */
const ENDLESS = "let spin = n: if n == 0 then 0 else spin (n - 1) + spin (n - 1); in { value = spin 90; }";
const PATIENT = { evaluation: { timeLimit: 600, loadTimeLimit: 600 } };

test("a variable wins over the same name from a with", async () => {
  const fixture = open("apple: with { apple = 1; apricot = 2; }; [ ap$0 ]");
  const offered = async () => {
    const items: CompletionItem[] = (await fixture.ask("completion")).items;
    return items
      .filter(({ label }) => label.startsWith("ap"))
      .map(({ label, detail }) => [label, detail === "argument"]);
  };
  await expect.poll(offered, { timeout: 30_000 }).toEqual([
    ["apple", true],
    ["apricot", false],
  ]);
});

test("answers from scopes come while evaluation is stuck, and it reports progress until it is cancelled", async () => {
  const fixture = open(`let stuck = (${ENDLESS}).value; in with stuck; [ stu$0ck ]`, PATIENT);
  const { client, uri, position } = fixture;
  const source = new CancellationTokenSource();
  const range = { start: position, end: position };
  const evaluating = client.request("firn/evaluate", { textDocument: { uri }, range }, source.token);
  await client.until(() => client.sent("$/progress").some(({ value }) => value.kind === "begin"));

  expect(await fixture.ask("definition")).toHaveLength(1);
  expect(await fixture.ask("references", { context: { includeDeclaration: true } })).toHaveLength(3);
  expect(await fixture.ask("completion")).toMatchObject({
    isIncomplete: true,
    items: expect.arrayContaining([expect.objectContaining({ label: "stuck" })]),
  });
  client.edit(uri, "missing");
  expect(await client.diagnostics(uri)).toMatchObject([{ code: "undefined-name" }]);

  source.cancel();
  await expect(evaluating).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
});

test("an unknown name has a fix, and keeps its place through an edit elsewhere", async () => {
  const fixture = open("[ builtins.$0attrnames ]");
  const { client, uri } = fixture;
  const [{ message }] = await client.diagnostics(uri, (found) => found.length > 0);
  expect(message).toBe("'builtins' has no 'attrnames'; did you mean 'attrNames'?");
  const [{ edit = {} }]: CodeAction[] = await fixture.ask("codeAction", { context: { diagnostics: [] } });
  expect(fixture.applied(edit)).toEqual({ "main.nix": "[ builtins.attrNames ]" });

  client.edit(uri, `\n${fixture.text}`);
  expect(await client.diagnostics(uri)).toMatchObject([{ range: { start: { line: 1, character: 11 } } }]);
});

test("a variable's doc arrives when it is resolved", async () => {
  const fixture = open("let /** Adds one. */ next = x: x + 1; in ne$0");
  const items: CompletionItem[] = (await fixture.ask("completion")).items;
  const resolved = await fixture.client.request(
    "completionItem/resolve",
    items.find(({ label }) => label === "next"),
  );
  expect(resolved.documentation.value).toContain("Adds one.");
});
