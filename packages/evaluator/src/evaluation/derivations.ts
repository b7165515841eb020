import { Attrs } from "../runtime/attrs.ts";
import { NixError } from "../runtime/errors.ts";
import { describeType, expectBool, expectString, isDerivation, requireAttribute } from "../runtime/expect.ts";
import { DRV_PATH } from "../runtime/known-names.ts";
import { force, isList, type Lazy, textOf, type Value } from "../runtime/values.ts";
import { closureOf } from "../store/closure.ts";
import { isDerivationPath, parseStorePath, type StorePath } from "../store/store-path.ts";
import type { Bytes } from "../system/bytes.ts";
import { autoCall } from "./selection.ts";

function isDerivationValue(value: Value): value is Attrs {
  return value instanceof Attrs && isDerivation(value);
}

/** The `.drv` file of a value that the user wants built. */
export function drvPathOf(value: Value, storeDir: Bytes): StorePath {
  if (!isDerivationValue(value)) {
    throw new NixError("expression does not evaluate to a derivation, so I can't build it");
  }
  const drvPath = parseStorePath(storeDir, textOf(expectString(requireAttribute(value, DRV_PATH))));
  if (!isDerivationPath(drvPath)) throw new NixError(`store path '${drvPath}' is not a valid derivation path`);
  return drvPath;
}

function asksToRecurse(value: Value): boolean {
  const flag = value instanceof Attrs ? value.get("recurseForDerivations") : undefined;
  return flag !== undefined && expectBool(flag);
}

/** What `nix-build` would build of a value: itself, or the derivations in a list or set, without repeats. */
export function derivationsIn(root: Lazy, args: Attrs, storeDir: Bytes): StorePath[] {
  const membersOf = (value: Value): Value[] => {
    if (isDerivationValue(value)) return [];
    if (isList(value)) return value.map((item) => autoCall(item, args));
    if (!(value instanceof Attrs)) {
      throw new NixError(
        `expression does not evaluate to a derivation (or a set or list of those), but to ${describeType(value)}`,
      );
    }
    return value
      .entries()
      .filter(([name]) => /^[A-Za-z_][\w+-]*$/.test(name))
      .map(([, member]) => force(member))
      .filter((member) => isDerivationValue(member) || asksToRecurse(member));
  };
  const found = closureOf([autoCall(root, args)], membersOf).filter(isDerivationValue);
  return [...new Set(found.map((derivation) => drvPathOf(derivation, storeDir)))];
}
