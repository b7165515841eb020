import { type Bytes, toBytes } from "../system/bytes.ts";
import { canonicalPath } from "../system/paths.ts";
import { homeFolder } from "../system/xdg.ts";
import type {
  AttrName,
  Binary,
  Bindings,
  Expr,
  Inherit,
  Interpolation,
  Lambda,
  PathLiteral,
  StringLiteral,
} from "./ast.ts";
import { quoteName, quoteString, showFloat } from "./quoting.ts";
import { constantText, withoutParentheses } from "./tree.ts";

/** The builtins that operators stand for. A variable of the same name changes the operator. */
export const OPERATOR_FUNCTIONS: Readonly<Partial<Record<Binary["operator"], Bytes>>> = {
  "-": "__sub",
  "*": "__mul",
  "/": "__div",
  "<": "__lessThan",
  ">": "__lessThan",
  "<=": "__lessThan",
  ">=": "__lessThan",
};

export const compareBytes = (a: Bytes, b: Bytes): number => (a < b ? -1 : a > b ? 1 : 0);

/** The absolute form of a path's text up to its first interpolation, with a final slash kept. */
export function absolutePrefix({ parts, source }: PathLiteral, home: () => Bytes = () => toBytes(homeFolder())): Bytes {
  const text = parts[0] as Bytes;
  const path = canonicalPath(text.startsWith("~") ? home() + text.slice(1) : text, source.folder);
  return text.length > 1 && text.endsWith("/") ? `${path}/` : path;
}

export function showAttrPath(path: readonly AttrName[]): Bytes {
  return path.map((name) => (name.kind === "name" ? quoteName(name.name) : `"\${${unparse(name.expr)}}"`)).join(".");
}

function showParts(parts: readonly (Bytes | Interpolation)[]): Bytes[] {
  return parts.map((part) => (typeof part === "string" ? quoteString(part) : unparse(part.expr)));
}

/** In an indented string, Nix's lexer makes a part of each `'` or `$` that comes before another. */
const INDENTED_PART = /(?:[^$']|\$[^{']|'[^'$])+|''|[$']/g;

function showString(string: StringLiteral): Bytes {
  const split = (part: Bytes | Interpolation): (Bytes | Interpolation)[] =>
    typeof part === "string" && string.style === "indented" ? (part.match(INDENTED_PART) ?? []) : [part];
  const parts = string.parts.flatMap(split);
  const text = parts.length > 1 ? undefined : constantText(string);
  return text === undefined ? `(${showParts(parts).join(" + ")})` : quoteString(text);
}

function showBindings({ definitions, dynamicDefinitions, bindings }: Bindings): Bytes {
  const sorted = definitions.toSorted((a, b) => compareBytes(a.name.name, b.name.name));
  const inherits = new Map<Inherit | undefined, Bytes[]>([[undefined, []]]);
  for (const binding of [...bindings, ...definitions.map((definition) => definition.binding)]) {
    if (binding.kind === "inherit" && binding.from) inherits.set(binding, []);
  }
  const lines: Bytes[] = [];
  for (const { name, binding, value } of sorted) {
    if (binding.kind === "inherit") inherits.get(binding.from && binding)?.push(quoteName(name.name));
    else lines.push(`${quoteName(name.name)} = ${unparse(value)}`);
  }
  const inherited = [...inherits]
    .filter(([, names]) => names.length > 0)
    .map(([inherit, names]) => `inherit ${inherit?.from ? `(${unparse(inherit.from)}) ` : ""}${names.join(" ")}`);
  const dynamic = dynamicDefinitions.map(({ name, value }) => `${showAttrPath([name])} = ${unparse(value)}`);
  return [...inherited, ...lines, ...dynamic].map((line) => `${line}; `).join("");
}

function showLambda({ parameter, pattern, body }: Lambda): Bytes {
  const formals = (pattern?.formals ?? [])
    .toSorted((a, b) => compareBytes(a.name.name, b.name.name))
    .map(({ name, fallback }) => (fallback ? `${name.name} ? ${unparse(fallback)}` : name.name));
  const head = pattern ? [`{ ${[...formals, ...(pattern.ellipsis ? ["..."] : [])].join(", ")} }`] : [];
  return `(${[...head, ...(parameter ? [parameter.name] : [])].join(" @ ")}: ${unparse(body)})`;
}

/** The function and arguments of what Nix's parser turns into one call. */
function callParts(wrapped: Expr): Bytes[] {
  const expr = withoutParentheses(wrapped);
  if (expr.kind === "call") return [...callParts(expr.callee), ...expr.args.map(unparse)];
  if (expr.kind === "lookup") return ["__findFile", "__nixPath", quoteString(expr.name)];
  if (expr.kind === "unary" && expr.operator === "-") return ["__sub", "0", unparse(expr.operand)];
  if (expr.kind !== "binary") return [unparse(expr)];
  const { operator, left, right } = expr;
  if (operator === "|>") return [...callParts(right), unparse(left)];
  if (operator === "<|") return [...callParts(left), unparse(right)];
  const builtin = OPERATOR_FUNCTIONS[operator];
  const [a, b] = [unparse(left), unparse(right)];
  if (!builtin) return [`(${a} ${operator} ${b})`];
  const call = operator === ">" || operator === "<=" ? [builtin, b, a] : [builtin, a, b];
  return operator.endsWith("=") ? [`(! (${call.join(" ")}))`] : call;
}

function showCall(expr: Expr): Bytes {
  const parts = callParts(expr);
  return parts.length === 1 ? parts[0] : `(${parts.join(" ")})`;
}

/** An expression as `nix-instantiate --parse` prints it. */
export function unparse(expr: Expr): Bytes {
  switch (expr.kind) {
    case "int":
      return String(expr.value);
    case "float":
      return showFloat(expr.value);
    case "string":
      return showString(expr);
    case "path":
      if (expr.parts.length === 1) return absolutePrefix(expr);
      return `(${[absolutePrefix(expr), ...showParts(expr.parts.slice(1))].join(" + ")})`;
    case "var":
      return quoteName(expr.name);
    case "select":
      return `(${unparse(expr.subject)}).${showAttrPath(expr.path)}${expr.fallback ? ` or (${unparse(expr.fallback)})` : ""}`;
    case "hasAttr":
      return `((${unparse(expr.subject)}) ? ${showAttrPath(expr.path)})`;
    case "attrs":
      return `${expr.recursive ? "rec " : ""}{ ${showBindings(expr)}}`;
    case "let":
      return `(let ${showBindings(expr)}in ${unparse(expr.body)})`;
    case "legacyLet":
      return `(${unparse(expr.set)}).body`;
    case "with":
      return `(with ${unparse(expr.scope)}; ${unparse(expr.body)})`;
    case "assert":
      return `assert ${unparse(expr.condition)}; ${unparse(expr.body)}`;
    case "if":
      return `(if ${unparse(expr.condition)} then ${unparse(expr.consequent)} else ${unparse(expr.alternative)})`;
    case "lambda":
      return showLambda(expr);
    case "list":
      return `[ ${expr.items.map((item) => `(${unparse(item)}) `).join("")}]`;
    case "unary":
      return expr.operator === "!" ? `(! ${unparse(expr.operand)})` : showCall(expr);
    case "call":
    case "lookup":
    case "binary":
      return showCall(expr);
    case "paren":
      return unparse(expr.expr);
    case "error":
      return "<error>";
  }
}
