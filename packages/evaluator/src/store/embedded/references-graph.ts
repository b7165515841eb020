import fs from "node:fs";
import type { Bytes } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import { baseName } from "../../system/paths.ts";
import type { Derivation } from "../derivation.ts";
import { parseHash, printHash } from "../hash.ts";
import { parseAterm } from "../parse-aterm.ts";
import { enclosingStorePath, isDerivationPath, type StorePath } from "../store-path.ts";
import type { Json } from "./attributes.ts";
import type { Database, ObjectInfo, ObjectName } from "./database.ts";
import { notValid } from "./objects.ts";

export function readDerivation(database: Database, drvPath: StorePath): Derivation {
  if (!database.info(baseName(drvPath))) throw notValid(drvPath);
  return parseAterm(fs.readFileSync(database.objectPath(baseName(drvPath)), "latin1"), drvPath);
}

/** The closures that `exportReferencesGraph` hands to a builder. */
export class ReferencesGraph {
  constructor(
    private readonly database: Database,
    private readonly storeDir: Bytes,
    private readonly inputs: readonly ObjectName[],
  ) {}

  /** For each path: itself, an empty line for its deriver, and its references with their count. */
  asText(path: Bytes): Bytes {
    return this.closure([path])
      .map((name) => {
        const { references } = this.info(name);
        return [this.pathOf(name), "", references.length, ...references.map(this.pathOf), ""].join("\n");
      })
      .join("");
  }

  asJson(paths: readonly Bytes[]): Json {
    return this.closure(paths).map((name) => {
      const { ca, narHash, narSize, references } = this.info(name);
      return {
        ca,
        closureSize: this.database.closure([name]).reduce((size, member) => size + this.info(member).narSize, 0),
        narHash: `sha256:${printHash(parseHash(narHash), "nix32")}`,
        narSize,
        path: this.pathOf(name),
        references: references.map(this.pathOf),
        valid: true,
      };
    });
  }

  /** A derivation in the closure brings its outputs with it. */
  private closure(paths: readonly Bytes[]): ObjectName[] {
    const roots = paths.map((path) => {
      const name = baseName(enclosingStorePath(this.storeDir, path) ?? "");
      if (this.inputs.includes(name)) return name;
      throw new FirnError(
        `cannot export references of path '${path}' because it is not in the input closure of the derivation`,
      );
    });
    const derivations = this.database.closure(roots).filter(isDerivationPath);
    const outputs = derivations.flatMap((name) => [
      ...readDerivation(this.database, this.pathOf(name)).outputs.values(),
    ]);
    return this.database.closure([...roots, ...outputs.map(({ path }) => baseName(path))]).sort();
  }

  private info(name: ObjectName): ObjectInfo {
    const info = this.database.info(name);
    if (!info) throw notValid(this.pathOf(name));
    return info;
  }

  private readonly pathOf = (name: ObjectName): StorePath => `${this.storeDir}/${name}`;
}
