import path from "node:path";
import { type Bytes, toBytes, toText } from "../system/bytes.ts";
import { FirnError, Interrupted, messageOf } from "../system/errors.ts";
import { readOptionalFile, systemConfigFolder, userConfigFolder } from "../system/settings.ts";
import { xdgFolder } from "../system/xdg.ts";
import type { FetchContext } from "./context.ts";
import { downloadFile } from "./downloads.ts";
import { checkFlakeRef, type FlakeRef, withDir } from "./flake-ref.ts";
import { inputFromJson, isJsonObject, optionalString, sameInput, without } from "./input.ts";
import { printInput, withRefAndRev } from "./schemes.ts";

/**
 * Nix looks up a flake's inputs in the global registry alone. For those, Firn asks the registries on disk afterwards,
 * so it agrees wherever Nix has an answer.
 */
export type RegistryUse = "command" | "input";

interface Entry {
  from: FlakeRef;
  to: FlakeRef;
  exact: boolean;
}

const GLOBAL_REGISTRY = "https://channels.nixos.org/flake-registry.json";
const MAX_STEPS = 100;

function parseEntries(text: string): Entry[] {
  const json: unknown = JSON.parse(text);
  if (!isJsonObject(json) || json.version !== 2) throw new FirnError("its version is not 2");
  return (Array.isArray(json.flakes) ? json.flakes : []).filter(isJsonObject).map((entry) => ({
    from: checkFlakeRef(inputFromJson(entry.from)),
    to: checkFlakeRef(inputFromJson(entry.to)),
    exact: entry.exact === true,
  }));
}

function follow({ from, to, exact }: Entry, ref: FlakeRef): FlakeRef | undefined {
  const input = without(ref, "dir");
  if (!sameInput(from, input) && (exact || !sameInput(from, without(input, "ref", "rev")))) return undefined;
  const asked = (name: string): Bytes | undefined => (name in from ? undefined : optionalString(ref, name));
  const target = withRefAndRev(without(to, "dir"), asked("ref"), asked("rev"));
  return withDir(target, optionalString(to, "dir") ?? optionalString(ref, "dir"));
}

/** The user's, the system's and the global flake registry, each read when it is first needed. */
export class Registries {
  private readonly entriesByFile = new Map<string, Entry[]>();
  private globalFile: string | undefined;
  private globalFailure: Bytes = "";

  constructor(private readonly context: FetchContext) {}

  resolve(original: FlakeRef, use: RegistryUse): FlakeRef {
    let ref = original;
    for (let step = 0; ref.type === "indirect"; step++) {
      if (step === MAX_STEPS) throw new FirnError(`cycle detected in flake registry for '${printInput(ref)}'`);
      ref = this.lookUp(ref, use);
    }
    return ref;
  }

  private lookUp(ref: FlakeRef, use: RegistryUse): FlakeRef {
    for (const file of this.files(use)) {
      for (const entry of this.entriesOf(file)) {
        const target = follow(entry, ref);
        if (target) return target;
      }
    }
    throw new FirnError(`cannot find flake '${printInput(ref)}' in the flake registries${this.globalFailure}`);
  }

  private *files(use: RegistryUse): Generator<string> {
    const { env } = this.context;
    if (use === "input") yield this.findGlobal();
    for (const folder of [userConfigFolder(env), systemConfigFolder(env)]) yield path.join(folder, "registry.json");
    if (use === "command") yield this.findGlobal();
  }

  private findGlobal(): string {
    const location = this.context.config.get("flake-registry") ?? GLOBAL_REGISTRY;
    if (location === "" || path.isAbsolute(location)) return location;
    try {
      this.globalFile ??= toText(downloadFile(this.context, toBytes(location)).root);
    } catch (error) {
      if (!(error instanceof FirnError) || error instanceof Interrupted) throw error;
      this.globalFailure = `\nThe global registry is not available: ${error.message}`;
      this.globalFile = path.join(xdgFolder("cache", this.context.env), "nix/flake-registry.json");
    }
    return this.globalFile;
  }

  private entriesOf(file: string): Entry[] {
    let entries = this.entriesByFile.get(file);
    if (entries) return entries;
    try {
      const text = readOptionalFile(file);
      entries = text === undefined ? [] : parseEntries(text);
    } catch (error) {
      const reason = messageOf(error);
      this.context.warn(`cannot read flake registry '${toBytes(file)}': ${reason}`);
      entries = [];
    }
    this.entriesByFile.set(file, entries);
    return entries;
  }
}
