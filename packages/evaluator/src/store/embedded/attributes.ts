import type { Bytes } from "../../system/bytes.ts";
import { FirnError } from "../../system/errors.ts";
import type { Derivation } from "../derivation.ts";

export type Json = null | boolean | number | Bytes | Json[] | JsonObject;
export type JsonObject = { readonly [name: Bytes]: Json | undefined };

export function isJsonObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function wordsOf(text: Bytes): Bytes[] {
  return text.split(/[ \t\n\r]+/).filter((word) => word !== "");
}

export function stringsOf(value: Json | undefined, name: Bytes): Bytes[] | undefined {
  if (value === undefined) return undefined;
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
  throw new FirnError(`attribute '${name}' must be a list of strings`);
}

/** The attributes that steer a build, read alike from the environment and from structured attributes. */
export class Attributes {
  readonly structured: JsonObject | undefined;

  constructor(private readonly env: Derivation["env"]) {
    const json = env.get("__json");
    try {
      this.structured = json === undefined ? undefined : JSON.parse(json);
    } catch {
      throw new FirnError("the attribute '__json' is not valid JSON");
    }
  }

  strings(name: Bytes): Bytes[] | undefined {
    if (this.structured) return stringsOf(this.structured[name], name);
    const text = this.env.get(name);
    return text === undefined ? undefined : wordsOf(text);
  }

  /** A structured attribute that is a set, such as `outputChecks`. Empty if there is none. */
  object(name: Bytes): JsonObject {
    const value = this.structured?.[name] ?? {};
    if (!isJsonObject(value)) throw new FirnError(`attribute '${name}' must be a set`);
    return value;
  }
}
