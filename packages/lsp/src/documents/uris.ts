import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import { canonicalPath } from "@firn/evaluator/internal/system/paths";
import { URI } from "vscode-uri";

/** The canonical path of a `file:` URI. Clients spell one path in many ways, so compare paths, never URIs. */
export function pathOfUri(uri: string): Bytes | undefined {
  return /^file:/i.test(uri) ? canonicalPath(toBytes(URI.parse(uri).path)) : undefined;
}

export function uriOfPath(path: Bytes): string {
  return URI.file(toText(path)).toString();
}
