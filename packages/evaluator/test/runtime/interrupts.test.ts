import { describe, expect, test } from "vitest";
import { force } from "../../src/runtime/values.ts";
import { toBytes } from "../../src/system/bytes.ts";
import { Interrupted } from "../../src/system/errors.ts";
import { PIECE_SIZE } from "../../src/system/file-system.ts";
import { evaluatorWith, folderWith } from "./evaluate.ts";

/** Each is large enough for one pass over it to be worth a look at Ctrl-C. */
const LARGE = `with builtins; let set = rec {
  list = genList toString 70000;
  twin = map (x: x) list;
  pairs = map (name: { inherit name; value = name; }) list;
  empties = map (_: [ ]) list;
  attrs = listToAttrs pairs;
  other = mapAttrs (name: _: name) attrs;
  text = concatStringsSep "" (genList (_: "0123456789abcdef") 70000);
  json = toJSON list;
}; in deepSeq set set`;

/** Evaluates what the code is given first. Gives a function that runs the code, with Ctrl-C pressed or not. */
function prepared(given, folder = "/project") {
  let isPressed = false;
  const checkInterrupt = () => {
    if (isPressed) throw new Interrupted();
  };
  const evaluator = evaluatorWith({ checkInterrupt, folder: toBytes(folder) });
  const scope = evaluator.environment.bind(evaluator.run(() => evaluator.evaluateText(given)));
  return (code) => {
    const lazy = scope.delay(evaluator.parseText(`with builtins; seq (${code}) true`).root);
    return (pressed) => {
      isPressed = pressed;
      return evaluator.run(() => force(lazy));
    };
  };
}

/** A poll that falls due by chance could stop one try, but not two in a row. */
function expectInterruptible(run) {
  for (let round = 0; round < 2; round++) expect(() => run(true)).toThrow(expect.any(Interrupted));
  expect(run(false)).toBe(true);
}

describe("one operation on a large value can be interrupted", () => {
  const withLarge = prepared(LARGE);
  test.each([
    "tail list",
    'elem "none" list',
    "concatLists empties",
    "list == twin",
    "list < twin",
    "toString list",
    "deepSeq list 1",
    "toJSON list",
    "attrs == other",
    "attrNames attrs",
    "attrValues attrs",
    "listToAttrs pairs",
    'catAttrs "name" pairs',
    "mapAttrs add attrs",
    'removeAttrs attrs [ "1" ]',
    "removeAttrs { } list",
    "intersectAttrs attrs other",
    "zipAttrsWith add pairs",
    "toJSON text",
    "fromJSON json",
    'hashString "md5" text',
    'toFile "text" text',
    'match "[0-9a-f]*" text',
    'split "x" text',
    "splitVersion text",
    "compareVersions text text",
    'replaceStrings [ "x" ] [ "y" ] text',
  ])("%s", (code) => expectInterruptible(withLarge(code)));
});

test("a caught error counts as more work than the calls that led to it", () => {
  expectInterruptible(prepared("{ }")('any (_: (tryEval (throw "no")).success) (genList (n: n) 200)'));
});

test.each(['"${./many}"', "path { path = ./many; }", '"${./large}"', 'hashFile "md5" ./large', "readFile ./large"])(
  "reading can be interrupted in %s",
  (code) => {
    const many = Array.from({ length: 40 }, (_, index) => [`many/${index}`, ""]);
    const folder = folderWith({ ...Object.fromEntries(many), large: "a".repeat(PIECE_SIZE + 1) });
    expectInterruptible(prepared("{ }", folder)(code));
  },
);
