import { expect, test } from "vitest";
import { showValue } from "../../src/runtime/print.ts";
import { openDocs } from "./fixtures.ts";

const docs = openDocs();
const show = (code) => docs.evaluator.run(() => showValue(docs.evaluate(code), { force: true }));

test("every function has a text, a type and an example, and is marked as bundled", () => {
  const members = docs.engine.subjects.libCatalogue().all();
  const functions = members.filter(({ path, name }) => path.length > 2 && name !== "subpath");
  expect(functions.length).toBeGreaterThan(290);
  for (const { path, set, name } of functions) {
    const doc = docs.engine.ofAttribute(set, name);
    expect(doc, name).toMatchObject({ name: path.join("."), bundled: true, type: expect.any(String) });
    expect(doc.text, name).not.toBe("");
    expect(doc.examples[0].text, name).toContain(name);
  }
});

test.each([
  ["lib.lists.nothing", true],
  ["with lib; with { }; evalModules", true],
  ['(lib.nameValuePair "a" 1).nothing', false],
])("whether %s hints at nixpkgs", (code, hints) => {
  const hint = hints ? expect.stringContaining("The full lib of nixpkgs may have") : undefined;
  expect(() => docs.evaluate(code)).toThrow(expect.objectContaining({ hint }));
});

test("the doc of a name that it lacks gets a hint at nixpkgs", () => {
  expect(() => docs.doc("lib.evalModules")).toThrow(
    expect.objectContaining({ hint: expect.stringContaining("nixpkgs") }),
  );
});

test.each([
  ["length (attrNames (mergeAttrsList (map (n: { ${toString n} = n; }) many)))", "20000"],
  ["findFirst (n: n == 20000) null many", "20000"],
  ["length (lists.commonPrefix many many)", "20000"],
  ["compareLists compare many many", "0"],
  ["head (sortOn (n: -n) many)", "20000"],
])("%s needs no deep stack", (code, result) => {
  expect(show(`with lib; let many = range 1 20000; in ${code}`)).toBe(result);
});
