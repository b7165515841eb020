/** A type as doc comments write it. The notation is informal, so reading never fails: what is unclear is `any`. */
export type Type =
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "named"; readonly name: string }
  | { readonly kind: "list"; readonly element: Type }
  /** `values` is the type of all attributes, as in `{ [String] :: a }`; `fields` are those that are named. */
  | {
      readonly kind: "set";
      readonly values: Type;
      readonly fields: readonly string[];
      readonly optional?: readonly string[];
    }
  | { readonly kind: "union"; readonly options: readonly Type[] }
  | { readonly kind: "function"; readonly parameters: readonly Type[]; readonly result: Type }
  | { readonly kind: "any" };

const ANY: Type = { kind: "any" };
const named = (name: string): Type => ({ kind: "named", name });

const SPELLINGS: [string, Type][] = [
  ["any anything value", ANY],
  ["bool boolean", named("bool")],
  ["int integer", named("int")],
  ["float double", named("float")],
  ["number num", { kind: "union", options: [named("int"), named("float")] }],
  ["string str", named("string")],
  ["path", named("path")],
  ["null", named("null")],
  ["derivation drv package", named("derivation")],
  ["attrset attrs set attributeset attrsof", { kind: "set", values: ANY, fields: [] }],
  ["list listof", { kind: "list", element: ANY }],
  ["function lambda", { kind: "function", parameters: [ANY], result: ANY }],
];

const WELL_KNOWN = new Map(SPELLINGS.flatMap(([words, type]) => words.split(" ").map((word) => [word, type] as const)));

const TOKEN = /->|→|::|\.\.\.|\$\{[^}]*\}|"[^"]*"|[\w'.]+|\S/g;
const MAX_TOKENS = 400;

/** `isNamed` tells a type's name, such as `FileSet`, from a variable. */
export function parseType(text: string, isNamed: (word: string) => boolean): Type {
  const tokens = (text.replace(/#.*/g, "").match(TOKEN) ?? []).slice(0, MAX_TOKENS);
  let at = 0;
  const accept = (...wanted: string[]): boolean => wanted.includes(tokens[at]) && ++at > 0;

  function enclosed(close: string): Type {
    const inner = tokens[at] === close ? ANY : arrow();
    while (at < tokens.length && !accept(close)) atom();
    return inner;
  }

  function set(): Type {
    const fields: string[] = [];
    const optional: string[] = [];
    let values = ANY;
    while (at < tokens.length && !accept("}")) {
      if (accept(";", ",", "...")) continue;
      const key = tokens[at];
      atom();
      const isMarked = accept("?");
      const type = accept("::", ":", "=") ? arrow() : ANY;
      if (accept("?") || isMarked) optional.push(key);
      if (/^\w/.test(key)) fields.push(key);
      else values = type;
    }
    return { kind: "set", values, fields, optional };
  }

  function word(text: string): Type {
    const type = WELL_KNOWN.get(text.toLowerCase());
    if (!type) return isNamed(text) ? named(text.toLowerCase()) : { kind: "variable", name: text };
    // `List a` and `AttrSet a`
    if (!/^[\w([]/.test(tokens[at] ?? "")) return type;
    if (type.kind === "list") return { ...type, element: atom() };
    return type.kind === "set" ? { ...type, values: atom() } : type;
  }

  function atom(): Type {
    const token = tokens[at++] ?? "";
    if (token === "(") return enclosed(")");
    if (token === "[") return { kind: "list", element: enclosed("]") };
    if (token === "{") return set();
    if (token.startsWith('"')) return named("string");
    return /^[a-z]/i.test(token) ? word(token) : ANY;
  }

  function union(): Type {
    const options = [atom()];
    while (accept("|")) options.push(atom());
    return options.length === 1 ? options[0] : { kind: "union", options };
  }

  function arrow(): Type {
    const first = union();
    if (!accept("->", "→")) return first;
    const rest = arrow();
    return rest.kind === "function"
      ? { ...rest, parameters: [first, ...rest.parameters] }
      : { kind: "function", parameters: [first], result: rest };
  }

  return arrow();
}
