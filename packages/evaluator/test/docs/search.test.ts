import { describe, expect, test } from "vitest";
import { meter } from "../../src/runtime/meter.ts";
import { Interrupted } from "../../src/system/errors.ts";
import { folderWith, openDocs, unanswered } from "./fixtures.ts";

const docs = openDocs();
const names = (query, limit) => docs.search(query, limit).map(({ name }) => name);

describe("the first hit", () => {
  test.each([
    ["take", "lib.lists.take"],
    ["mapattrstolist", "lib.attrsets.mapAttrsToList"],
    ["recursiveUpdte", "lib.attrsets.recursiveUpdate"],
    ["fitler", "lib.lists.filter"],
    ["path.hasPrefix", "lib.path.hasPrefix"],
    ["readDir", "builtins.readDir"],
    ["merge two sets recursively", "lib.attrsets.recursiveUpdate"],
    ["(x -> bool) -> [x] -> int", "lib.lists.count"],
    ["(ITEM -> BOOL) -> List ITEM -> Integer", "lib.lists.count"],
    ["[x] -> (x -> y) -> [y]", "lib.lists.forEach"],
    ["(acc -> elem -> acc) -> acc -> [elem] -> acc", "builtins.foldl'"],
    ["[attrs] -> attrs", "lib.attrsets.mergeAttrsList"],
    ["(string -> bool) -> [string] -> int", "lib.lists.count"],
    ["[x] -> (x -> bool) -> int", "lib.lists.count"],
  ])("for %s", (query, name) => {
    expect(names(query)[0]).toBe(name);
  });
});

test.each(["", "   ", "qqqqzzzz", "-> ((", "[[[[", "{ a ::", "\\(*?", "a -> ".repeat(500)])(
  "%j is no error",
  (query) => {
    expect(names(query).length).toBeLessThanOrEqual(5);
  },
);

test("a function is listed once, with its aliases", () => {
  const hits = docs.search("attrNames", 50).filter(({ name }) => name.endsWith(".attrNames"));
  expect(hits).toMatchObject([{ name: "lib.attrsets.attrNames", aliases: ["builtins.attrNames", "lib.attrNames"] }]);
});

test("what is loaded is searched, but not evaluated", () => {
  const own = openDocs();
  own.load(`rec {
    /** Brews a pot of tea. */
    brew = leaves: leaves;
    steep = brew;
    garden.tools = { /** Trims the hedge. */ shears = builtins.trace "evaluated" 1; };
    endless = let go = n: go n; in go 1;
  }`);
  expect(own.search("make tea")[0]).toMatchObject({ name: "brew", aliases: ["steep"], bundled: false });
  expect(own.search("hedge")[0].name).toBe("garden.tools.shears");
  own.evaluate("garden.tools.shears");
  expect(own.messages).toMatchObject([{ text: "evaluated" }]);
});

test("a search that is interrupted at any point leaves nothing out of the next", () => {
  const nixpkgs = folderWith({
    "lib/default.nix": "{ kitchen = import ./kitchen.nix; }",
    "lib/kitchen.nix": `builtins.listToAttrs (builtins.genList (n: { name = toString n; value = n; }) 100)
      // { /** Brews a pot of tea. */ brew = leaves: leaves; }`,
  });
  const { evaluator, evaluate, search } = openDocs({ nixpkgs });
  evaluate("lib.kitchen");
  let polls = 0;
  // Each try polls at every step, and gets one step further than the last.
  for (let allowed = 0; polls >= allowed; allowed++) {
    polls = meter.fuel = 0;
    evaluator.host.checkInterrupt = () => {
      meter.fuel = 0;
      if (polls++ === allowed) throw new Interrupted();
    };
    try {
      search("tea");
    } catch (error) {
      expect(error).toBeInstanceOf(Interrupted);
    }
  }
  expect(search("tea")[0]?.name).toBe("lib.kitchen.brew");
});

test("at least 36 of the 40 questions have their answer in the top five", () => {
  expect(unanswered(docs).length).toBeLessThanOrEqual(4);
});
