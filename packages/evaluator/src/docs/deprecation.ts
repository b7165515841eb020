import type { Expr } from "../syntax/ast.ts";
import { withoutParentheses } from "../syntax/tree.ts";
import { type Bytes, toText } from "../system/bytes.ts";
import { toCommonMark } from "./markdown.ts";
import { withoutControls } from "./markdown-text.ts";
import { innerExpr, lambdaChain } from "./parameters.ts";

const ANNOUNCES_END = /deprecat|obsolete|renamed|removed|no longer|\binstead\b/i;

/** Whether a warning or an error says that this very name is on its way out, and not something that it uses. */
export function announcesEndOf(name: Bytes, message: Bytes): boolean {
  return ANNOUNCES_END.test(message) && message.includes(name);
}

/** A warning's or an error's text as CommonMark. */
export function noticeOf(message: Bytes): string {
  const text = withoutControls(toText(message)).replace(/^\s*(?:evaluation )?warning: */i, "");
  return toCommonMark(text.replace(/\n\s+/g, "\n"));
}

function calleeName(expr: Expr): Bytes | undefined {
  if (expr.kind !== "call") return undefined;
  const callee = withoutParentheses(expr.callee);
  const last = callee.kind === "select" ? callee.path.at(-1) : callee;
  return last?.kind === "name" || last?.kind === "var" ? last.name : undefined;
}

/** Whether a definition is of the form `warn "…" value`, under some condition or always. */
export function isWrappedInWarning(value: Expr): boolean {
  return /^(?:warn|warnIf|warnIfNot|trace)$/.test(calleeName(innerExpr(value)) ?? "");
}

/** Whether a message from such a wrapper is a deprecation. A `trace` may just as well be for debugging. */
export function isDeprecationBy(wrapper: Expr, message: Bytes): boolean {
  return calleeName(innerExpr(wrapper)) !== "trace" || ANNOUNCES_END.test(message);
}

/** The notice of a function that warns on every call: `x: warn "… is deprecated" …`. */
export function noticeOnCall(value: Expr): string | undefined {
  const last = lambdaChain(value).at(-1);
  const body = last && innerExpr(last.body);
  if (body?.kind !== "call" || !/^(?:warn|trace)$/.test(calleeName(body) ?? "")) return undefined;
  const [message] = body.args;
  if (message.kind !== "string") return undefined;
  const text = message.parts.map((part) => (typeof part === "string" ? part : "...")).join("");
  return ANNOUNCES_END.test(text) ? noticeOf(text) : undefined;
}
