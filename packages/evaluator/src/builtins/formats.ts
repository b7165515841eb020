import { expectText } from "../runtime/expect.ts";
import { spendOnText } from "../runtime/meter.ts";
import { toJson } from "../runtime/print-json.ts";
import { toXml } from "../runtime/print-xml.ts";
import type { BuiltinDefinition } from "../runtime/values.ts";
import { parseJson } from "./json.ts";
import { parseToml } from "./toml.ts";

export const FORMAT_BUILTINS: readonly BuiltinDefinition[] = [
  {
    name: "toJSON",
    args: ["value"],
    type: "Any -> String",
    doc: "Serialises a value as JSON on one line, with names sorted. A path is copied to the store, and a derivation gives its output path. A function is an error.",
    example: ["builtins.toJSON { ids = [ 1 null ]; }", `''{"ids":[1,null]}''`],
    run: (value) => toJson(value),
  },
  {
    name: "fromJSON",
    args: ["json"],
    type: "String -> Any",
    doc: "Parses a JSON string into a value. A number with a fraction or an exponent becomes a float, and any other an integer.",
    example: [`builtins.fromJSON ''{ "ids": [1, null] }''`, "{ ids = [ 1 null ]; }"],
    run: (json) => parseJson(spendOnText(expectText(json))),
  },
  {
    name: "fromTOML",
    global: true,
    args: ["toml"],
    type: "String -> AttrSet",
    doc: "Parses a TOML string into a set. Dates and times are an error without the experimental feature `parse-toml-timestamps`.",
    example: ['fromTOML "[server]\\nport = 80"', "{ server = { port = 80; }; }"],
    run(toml) {
      return parseToml(spendOnText(expectText(toml)), this.runtime.hasFeature("parse-toml-timestamps"));
    },
  },
  {
    name: "toXML",
    args: ["value"],
    type: "Any -> String",
    doc: "Serialises a value as an XML document, with elements such as `attrs`, `list` and `string`. A builder can then transform it with XSLT.",
    run: (value) => toXml(value, { strict: true, locations: false }),
  },
];
