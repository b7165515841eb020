import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import type { Derivation, DerivationOutput } from "./derivation.ts";
import { parseHash, parseHashAlgorithm } from "./hash.ts";
import type { StorePath } from "./store-path.ts";

const UNESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

export function parseAterm(text: Bytes, drvPath: StorePath): Derivation {
  let at = 0;

  function fail(reason: Bytes): never {
    throw new FirnError(`error parsing derivation '${drvPath}': ${reason}`);
  }
  function expect(token: string): void {
    if (!text.startsWith(token, at)) fail(`expected string '${token}'`);
    at += token.length;
  }
  function string(): Bytes {
    expect('"');
    const start = at;
    for (; text[at] !== '"'; at += text[at] === "\\" ? 2 : 1) {
      if (at >= text.length) fail("unterminated string in derivation");
    }
    return text.slice(start, at++).replace(/\\(.)/gs, (_, character) => UNESCAPED[character] ?? character);
  }
  function list<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    for (expect("["); text[at] !== "]"; items.push(item())) if (items.length > 0) expect(",");
    at++;
    return items;
  }
  function next<Item>(item: () => Item): Item {
    expect(",");
    return item();
  }
  function table<Value>(value: () => Value): Map<Bytes, Value> {
    return new Map(
      list((): [Bytes, Value] => {
        expect("(");
        const entry: [Bytes, Value] = [string(), next(value)];
        expect(")");
        return entry;
      }),
    );
  }
  function output(): DerivationOutput {
    const [path, method, digits] = [string(), next(string), next(string)];
    if (path === "") fail("its outputs are content-addressed, an experimental feature that Firn does not have");
    if (method === "") return { path };
    const hash = parseHash(digits, parseHashAlgorithm(method.replace(/^r:/, "")));
    return { path, fixed: { method: method.startsWith("r:") ? "nar" : "flat", hash } };
  }
  const strings = (): Bytes[] => list(string);

  expect("Derive(");
  const derivation: Derivation = {
    outputs: table(output),
    inputDrvs: next(() => table(strings)),
    inputSrcs: next(strings),
    system: next(string),
    builder: next(string),
    args: next(strings),
    env: next(() => table(string)),
  };
  expect(")");
  return derivation;
}
