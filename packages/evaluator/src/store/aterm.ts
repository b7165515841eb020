import type { Bytes } from "../system/bytes.ts";
import { FirnError } from "../system/errors.ts";
import type { Derivation, DerivationOutput } from "./derivation.ts";
import { parseHash, parseHashAlgorithm } from "./hash.ts";
import { methodAndAlgorithm, type StorePath } from "./store-path.ts";

const SPECIAL = /["\\\n\r\t]/;
const UNESCAPED: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON escapes these, and a derivation does not
const OTHER_CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f]/;

const jsonEscaped = (text: Bytes): Bytes => JSON.stringify(text).slice(1, -1);

function escaped(text: Bytes): Bytes {
  if (text === "" || !SPECIAL.test(text)) return text;
  return OTHER_CONTROL.test(text) ? text.replace(/["\\\n\r\t]/g, jsonEscaped) : jsonEscaped(text);
}

function quotedList(items: readonly Bytes[]): Bytes {
  return items.length === 0 ? "[]" : `["${items.join('","')}"]`;
}

/** At least one entry, joined in one step. */
export function printEnvEntries(keys: readonly Bytes[], textOf: (key: Bytes) => Bytes | undefined): Bytes {
  const pieces = new Array<Bytes>(keys.length * 4 + 1);
  for (let i = 0; i < keys.length; i++) {
    pieces[4 * i] = i === 0 ? '("' : '"),("';
    pieces[4 * i + 1] = escaped(keys[i]);
    pieces[4 * i + 2] = '","';
    pieces[4 * i + 3] = escaped(textOf(keys[i]) ?? "");
  }
  pieces[keys.length * 4] = '")';
  return pieces.join("");
}

/** A `.drv` file is `printOutputs`, `printInputs` and `printRest`, in that order. */
export function printOutputs(outputs: Derivation["outputs"]): Bytes {
  const printed: Bytes[] = [];
  for (const [name, { path, fixed }] of outputs) {
    printed.push(`("${name}","${path}","${fixed ? methodAndAlgorithm(fixed) : ""}","${fixed ? fixed.hash.hex : ""}")`);
  }
  return `Derive([${printed.join(",")}],`;
}

export function printInputs(inputs: Derivation["inputDrvs"]): Bytes {
  const print = (key: Bytes): Bytes => `("${key}",${quotedList([...(inputs.get(key) as Iterable<Bytes>)].sort())})`;
  return `[${[...inputs.keys()].sort().map(print).join(",")}]`;
}

export function printRest(recipe: Omit<Derivation, "outputs">): (envEntries: readonly Bytes[]) => Bytes {
  const sources = quotedList([...recipe.inputSrcs].sort());
  const start = `,${sources},"${recipe.system}","${escaped(recipe.builder)}",${quotedList(recipe.args.map(escaped))},[`;
  return (envEntries) => `${start}${envEntries.join(",")}])`;
}

export function printAterm(derivation: Derivation, inputs: Bytes = printInputs(derivation.inputDrvs)): Bytes {
  const { env, outputs } = derivation;
  const entries = env.size === 0 ? [] : [printEnvEntries([...env.keys()].sort(), (key) => env.get(key))];
  return printOutputs(outputs) + inputs + printRest(derivation)(entries);
}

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
