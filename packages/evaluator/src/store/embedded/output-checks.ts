import type { Bytes } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import { baseName, parentPath } from "../../system/paths.ts";
import { closureOf } from "../closure.ts";
import type { Derivation } from "../derivation.ts";
import { isStorePath, type StorePath } from "../store-path.ts";
import { type Attributes, isJsonObject, type JsonObject, stringsOf } from "./attributes.ts";
import type { ObjectInfo, ObjectName } from "./database.ts";

const REFERENCE_RULES = ["allowedReferences", "allowedRequisites", "disallowedReferences", "disallowedRequisites"];

function checksOf(attributes: Attributes, output: Bytes): JsonObject {
  if (!attributes.structured)
    return Object.fromEntries(REFERENCE_RULES.map((rule) => [rule, attributes.strings(rule)]));
  const checks = attributes.object("outputChecks")[output] ?? {};
  if (!isJsonObject(checks)) throw new FirnError(`attribute 'outputChecks.${output}' must be a set`);
  return checks;
}

/** Enforces what a derivation demands of one output. `infoOf` also knows the outputs that are not yet valid. */
export function checkOutput(
  drvPath: StorePath,
  derivation: Derivation,
  attributes: Attributes,
  output: Bytes,
  infoOf: (name: ObjectName) => ObjectInfo | undefined,
): void {
  const checks = checksOf(attributes, output);
  if (Object.values(checks).every((check) => check === undefined)) return;
  const storeDir = parentPath(drvPath);

  function objectMeant(word: Bytes): ObjectName {
    const path = isStorePath(storeDir, word) ? word : derivation.outputs.get(word)?.path;
    if (path) return baseName(path);
    throw new FirnError(
      `derivation '${drvPath}' output check for '${output}' contains output name '${word}', but this is not a valid output of this derivation. (Valid outputs are [${[...derivation.outputs.keys()].join(", ")}].)`,
    );
  }
  function limit(rule: string, what: string, members: readonly ObjectName[]): void {
    const most = checks[rule];
    if (most === undefined) return;
    if (typeof most !== "number") throw new FirnError(`attribute 'outputChecks.${output}.${rule}' must be a number`);
    const size = members.reduce((sum, member) => sum + (infoOf(member)?.narSize ?? 0), 0);
    if (size > most) throw new FirnError(`${what} '${path}' is too large at ${size} bytes; limit is ${most} bytes`);
  }

  const self = objectMeant(output);
  const path = `${storeDir}/${self}`;
  const closure = closureOf([self], (name) => infoOf(name)?.references ?? []);
  limit("maxSize", "path", [self]);
  limit("maxClosureSize", "closure of path", closure);

  // Only the older, unstructured form lets an output be its own requisite unasked.
  const requisites = attributes.structured ? closure : closure.filter((name) => name !== self);
  for (const rule of REFERENCE_RULES) {
    const listed = stringsOf(checks[rule], `outputChecks.${output}.${rule}`)?.map(objectMeant);
    if (!listed) continue;
    const used = rule.endsWith("Requisites") ? requisites : (infoOf(self)?.references ?? []);
    const forbidden = used.filter((name) => listed.includes(name) !== rule.startsWith("allowed")).sort();
    if (forbidden.length === 0) continue;
    const lines = forbidden.map((name) => `\n  ${storeDir}/${name}`).join("");
    throw new FirnError(`output '${path}' is not allowed to refer to the following paths:${lines}`);
  }
}
