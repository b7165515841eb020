import type { Node } from "@firn/evaluator/internal/syntax/ast";
import { quoteName, quoteString } from "@firn/evaluator/internal/syntax/quoting";
import { type Bytes, toBytes, toText } from "@firn/evaluator/internal/system/bytes";
import type { Document } from "../documents/document.ts";
import { type Change, replace } from "../documents/edits.ts";
import { isInComment } from "../syntax/nodes.ts";
import type { Request } from "./refactoring.ts";

const TOKEN = /([ \t\r\n]*)("(?:[^"\\]+|\\.)*"|[\w.+-]+|[^ \t\r\n])/g;

function isJson(text: Bytes): boolean {
  try {
    JSON.parse(toText(text));
    return true;
  } catch {
    return false;
  }
}

/** Nix wants a point in a float, and has no integers beyond 64 bits. */
function numberOf(token: Bytes, isItem: boolean): Bytes {
  const isInteger = /^-?\d+$/.test(token) && BigInt(token.replace("-", "")) < 2n ** 63n;
  const number = isInteger ? token : token.replace(/^-?\d+(?![\d.])/, "$&.0");
  return isItem && number.startsWith("-") ? `(${number})` : number;
}

/** Token by token, so that the layout, the order of names and every digit stay. */
function toNix(json: Bytes): Bytes {
  const open: Bytes[] = [];
  let previous = "";
  return json.replace(TOKEN, (_, space: Bytes, token: Bytes) => {
    const [last, inSet] = [previous, open.at(-1) === "{"];
    const apart = space || (last === "" ? "" : " ");
    previous = token;
    if (token === ":") return " =";
    if (token === ",") return inSet ? ";" : "";
    if (token === "{" || token === "[") open.push(token);
    else if (token === "}" || token === "]") open.pop();
    if (token === "}" && last !== "{") return `;${apart}}`;
    if (/^[-\d]/.test(token)) return apart + numberOf(token, !inSet);
    if (!token.startsWith('"')) return apart + token;
    const quote = inSet && last !== ":" ? quoteName : quoteString;
    return apart + quote(toBytes(JSON.parse(toText(token))));
  });
}

/** For JSON that has been pasted into the code, and selected. */
export function fromJson(nodes: readonly Node[], { source }: Document, { selection }: Request): Change | undefined {
  const text = source.text.slice(selection.start, selection.end);
  if (!/^[ \t\r\n]*[[{]/.test(text) || !/[:,]/.test(text) || text.includes("\\u0000")) return undefined;
  const isText = nodes[0]?.kind === "string" && nodes[0].start < selection.start;
  if (isText || isInComment(source, selection.start) || !isJson(text)) return undefined;
  return { title: "Convert JSON to Nix", edits: [replace(selection, toNix(text))] };
}
