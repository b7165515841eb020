import { checkFlakeRef, parseFlakeRef } from "../fetch/flake-ref.ts";
import type { InputValue } from "../fetch/input.ts";
import { isLocked, printInput } from "../fetch/schemes.ts";
import { getFlake, getFlakeAt } from "../flakes/get-flake.ts";
import { inputValueOf } from "../flakes/tree-attrs.ts";
import { attrsOf } from "../runtime/attrs.ts";
import { NixError } from "../runtime/errors.ts";
import { describeType, expectAttrs, expectText } from "../runtime/expect.ts";
import { type BuiltinDefinition, force, NixPath } from "../runtime/values.ts";
import type { Bytes } from "../system/bytes.ts";

export const FLAKE_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "getFlake",
    args: ["reference"],
    type: "(String | Path) -> AttrSet",
    doc: 'Fetches a flake such as `"github:NixOS/nixpkgs"` or `(toString ./.)`, and gives its outputs, along with `inputs`, `outputs`, `sourceInfo` and `outPath`. Inputs come from its `flake.lock`, which is never written: one that it lacks is resolved in memory, with a warning. Pure evaluation takes only a reference with a commit or a hash.',
    run(reference) {
      const { runtime } = this;
      const { pure = false } = runtime.settings;
      const value = force(reference);
      if (value instanceof NixPath) return getFlakeAt(runtime, value.path, { mustBeLocked: pure });
      const text = expectText(value);
      const ref = parseFlakeRef(text);
      if (pure && !isLocked(ref)) {
        throw new NixError(`cannot call 'getFlake' on unlocked flake reference '${text}' (use --impure to override)`);
      }
      runtime.access?.checkUri(printInput(runtime.host.fetcher.resolve(ref, "command")));
      return getFlake(runtime, ref, { mustBeLocked: pure });
    },
  },
  {
    name: "parseFlakeRef",
    args: ["reference"],
    type: "String -> AttrSet",
    doc: "Splits a flake reference into the attributes that `flake.lock` and `fetchTree` use. Nothing is fetched or looked up.",
    example: [
      'builtins.parseFlakeRef "gitlab:ada/engine/dev"',
      '{ owner = "ada"; ref = "dev"; repo = "engine"; type = "gitlab"; }',
    ],
    run: (reference) => attrsOf(parseFlakeRef(expectText(reference))),
  },
  {
    name: "flakeRefToString",
    args: ["attributes"],
    type: "AttrSet -> String",
    doc: "Writes a flake reference's attributes as a URL: the reverse of `parseFlakeRef`.",
    example: ['builtins.flakeRefToString { type = "path"; path = "/src"; dir = "nix"; }', '"path:/src?dir=nix"'],
    run(attributes) {
      const entries = expectAttrs(attributes)
        .entries()
        .map(([name, lazy]): [Bytes, InputValue] => {
          const value = force(lazy);
          const converted = inputValueOf(value, `flake ref attr ${name}`);
          if (converted !== undefined) return [name, converted];
          throw new NixError(
            "flake reference attribute sets may only contain integers, Booleans, and strings, " +
              `but attribute '${name}' is ${describeType(value)}`,
          );
        });
      return printInput(checkFlakeRef(Object.fromEntries(entries)));
    },
  },
];
